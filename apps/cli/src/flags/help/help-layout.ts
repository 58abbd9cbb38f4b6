import { Help, type Command, type HelpConfiguration, type Option } from "commander";

/** Keeps the help short: commands go by their names alone, and opposite flags share a line. */
export const helpLayout: HelpConfiguration = {
  subcommandTerm: (command) => command.name(),
  visibleOptions(command) {
    const options = Help.prototype.visibleOptions.call(this, command);
    return options.flatMap((option) => {
      if (!isSwitch(option) || !oppositeOf(option, command)) return [option];
      if (option.negate) return [];
      const flags = option.flags.replace("--", "--[no-]");
      return [Object.assign(Object.create(option) as Option, { flags })];
    });
  },
};

function isSwitch(option: Option): boolean {
  return option.negate || option.isBoolean();
}

function oppositeOf(option: Option, { options }: Command): Option | undefined {
  const isTwin = (other: Option): boolean => other.attributeName() === option.attributeName();
  return options.find((other) => other !== option && isSwitch(other) && isTwin(other));
}
