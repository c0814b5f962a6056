// Finds the nested braces that GCC 12 cleans up twice; see "Exceptions" in docs/reference/architecture.md.
const { execFile } = require('node:child_process');
const { existsSync, realpathSync } = require('node:fs');
const { delimiter, dirname, join } = require('node:path');
const { root } = require('./native-sources.cjs');

const ADVICE = 'Name the type of each inner aggregate, as in Outer{Inner{...}, ...}, and leave none out.';
const MOST_MEMBERS = 24;
/** @type {(record: string) => string} */
const ofClass = (record) => `hasType(hasUnqualifiedDesugaredType(recordType(hasDeclaration(${record}))))`;

/** A class with a destructor that does something, looked for `depth` members deep.
 * @type {(depth: number) => string} */
function owner(depth) {
  const direct = 'has(cxxDestructorDecl(isUserProvided()))';
  const own = depth ? `anyOf(${direct}, has(fieldDecl(${ofClass(owner(depth - 1))})))` : direct;
  return `cxxRecordDecl(isSameOrDerivedFrom(cxxRecordDecl(${own})))`;
}

const members = Array.from({ length: MOST_MEMBERS }, (_, i) => i);
/** @type {(from: number, matcher: string) => string} */
const anyMember = (from, matcher) =>
  `anyOf(unless(anything()), ${members.slice(from).map((i) => `hasInit(${i}, ${matcher})`)})`;

const QUERY = [
  'set output diag',
  'set bind-root false',
  'let empty cxxConstructExpr(argumentCountIs(0))',
  `let filled expr(${ofClass(owner(3))}, unless(initListExpr()), unless(empty))`,
  `let flat initListExpr(${anyMember(0, 'filled')})`,
  `let inner initListExpr(${anyMember(0, 'expr(anyOf(filled, flat))')})`,
  'let call expr(anyOf(callExpr(unless(callee(functionDecl(isNoThrow())))), cxxConstructExpr(unless(empty), ' +
    'unless(hasDeclaration(cxxConstructorDecl(anyOf(isNoThrow(), isMoveConstructor()))))), filled))',
  'let throws expr(anyOf(call, hasDescendant(call)))',
  'match initListExpr(isExpansionInFileMatching("native/"), unless(isExpansionInSystemHeader()), ' +
    `${ofClass('recordDecl()')}, anyOf(${members
      .slice(0, -1)
      .map((i) => `allOf(hasInit(${i}, inner), ${anyMember(i + 1, 'throws')})`)})).bind("braces")`,
];

/** What is wrong in the file and its headers; empty if nothing is.
 * @type {(file: string, flags: string[]) => Promise<string>} */
function nestedBraces(file, flags) {
  // Debian puts clang-query on the path only under a versioned name, but it lies beside clang-tidy.
  const tidy = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'clang-tidy'))
    .find(existsSync);
  const command = tidy ? join(dirname(realpathSync(tidy)), 'clang-query') : 'clang-query';
  const args = [...QUERY.flatMap((line) => ['-c', line]), file, '--', '-w', ...flags];
  return new Promise((done) => {
    execFile(command, args, { cwd: root }, (error, output) => {
      if (error) done(`Could not run ${command} on ${file}: ${output || error.code}`);
      else done(/^0 matches/m.test(output) ? '' : `${output}${ADVICE}`);
    });
  });
}

module.exports = { nestedBraces };
