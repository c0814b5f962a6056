// Help opens with examples and the few flags that most people need. With -h, it ends there.
import { type Command, Help, type Option } from 'commander';

const MOST_USED = 'Most used:';

export function arrangeHelp(command: Command, mostUsed: readonly string[], isBrief: boolean): void {
  const isMostUsed = (option: Option): boolean => option.helpGroupHeading === MOST_USED;
  const placeOf = ({ long, short }: Option): number => mostUsed.indexOf(long ?? short ?? '');
  for (const option of command.options) if (placeOf(option) >= 0) option.helpGroup(MOST_USED);
  command.configureHelp({
    visibleOptions(own) {
      const all = Help.prototype.visibleOptions.call(this, own);
      const first = all.filter(isMostUsed).sort((a, b) => placeOf(a) - placeOf(b));
      return isBrief ? first : [...first, ...all.filter((option) => !isMostUsed(option))];
    },
    groupItems(_declared, visible, headingOf) {
      return Help.prototype.groupItems.call(this, visible, visible, headingOf as never) as never;
    },
  });
  if (isBrief) command.addHelpText('after', `\n'blockfit ${command.name()} --help' lists all flags.`);
}
