/** A .npy file of these bytes. */
export function npyOf(
  type,
  shape,
  { buffer, byteOffset, byteLength },
  { version = 1, order = 'False' } = {},
) {
  const header = `{'descr': '${type}', 'fortran_order': ${order}, 'shape': (${shape}), }\n`;
  const length = [header.length, 0, 0, 0].slice(0, version === 1 ? 2 : 4);
  return Buffer.concat([
    Buffer.from('\x93NUMPY', 'latin1'),
    Buffer.from([version, 0, ...length]),
    Buffer.from(header),
    Buffer.from(buffer, byteOffset, byteLength),
  ]);
}
