import { type SelectOptions, selectK } from '../../select.js';
import { communityTable, descriptionFacts, portraitOf } from '../communities.js';
import { networkFacts, optionsFrom } from '../network.js';
import { type OutputFlags, readForOutputs, writeOutputs, writtenLines } from '../outputs.js';
import type { Session } from '../session.js';
import { overview, resultFacts, selectionTable } from '../summary.js';

const PASSED = ['criterion', 'candidates', 'lambda', 'model', 'method', 'init', 'maxIterations', 'tolerance'];

export async function run(session: Session, flags: OutputFlags, file: string): Promise<void> {
  const { graph } = await readForOutputs(session, flags, file);
  session.begin('fitting');
  const choice = await selectK(graph, { ...optionsFrom<SelectOptions>(flags, PASSED), ...session.run });
  session.warn(choice.warnings);
  const written = await writeOutputs(session, flags, file, graph, choice.fit);
  const portrait = await portraitOf(session, graph, choice.fit, flags.nodeLabel);
  await session.answer(
    {
      network: networkFacts(graph),
      ...resultFacts(choice.fit),
      ...descriptionFacts(session, portrait),
      ...written,
    },
    [
      overview(graph, choice.fit),
      selectionTable(choice, choice.k),
      communityTable(portrait, choice.fit),
      writtenLines(written.files),
    ],
  );
}
