import { crc32, deflateRawSync } from 'node:zlib';

/** Little-endian fields, each as [bytes, value]. */
function packed(...fields) {
  return Buffer.concat(
    fields.map(([length, value]) => {
      const field = Buffer.alloc(length);
      field.writeUIntLE(value, 0, length);
      return field;
    }),
  );
}

/** A zip archive of these files, which may all lie about their size. */
export function zipOf(files, declaredSize?) {
  const [members, directory] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(content)];
    const data = deflateRawSync(bytes);
    const shared = packed(
      [2, 20],
      [2, 0],
      [2, 8],
      [4, 0],
      [4, crc32(bytes)],
      [4, data.length],
      [4, declaredSize ?? bytes.length],
      [2, name.length],
      [2, 0],
    );
    members.push(Buffer.concat([Buffer.from('PK\x03\x04'), shared, name, data]));
    directory.push(
      Buffer.concat([Buffer.from('PK\x01\x02\x14\0'), shared, packed([6, 0], [4, 0], [4, offset]), name]),
    );
    offset += members.at(-1).length;
  }
  const listing = Buffer.concat(directory);
  const end = packed(
    [4, 0],
    [2, members.length],
    [2, members.length],
    [4, listing.length],
    [4, offset],
    [2, 0],
  );
  return Buffer.concat([...members, listing, Buffer.from('PK\x05\x06'), end]);
}

/** A workbook whose sheets all have these rows. */
export function workbookOf(rows, strings = [], sheets = ['Sheet1']) {
  const listed = sheets.map((name) => `<sheet name="${name}" r:id="a"/>`).join('');
  return zipOf({
    'xl/workbook.xml': `<workbook><sheets>${listed}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Type="x/worksheet" Target="s.xml"/><Relationship Id="b" Type="x/sharedStrings" Target="/xl/t.xml"/></Relationships>',
    'xl/t.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    'xl/s.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  });
}
