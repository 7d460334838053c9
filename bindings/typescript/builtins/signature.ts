// What a command takes. All of it is plain data, which outlives any tree.

/** A parameter's part in one parameter set. */
export interface Membership {
  /** In lower case, or `*` for every set. A built-in command's sets are only numbered. */
  set: string;
  position: number | null;
  isMandatory: boolean;
  takesRemaining: boolean;
}

export interface Parameter {
  name: string;
  aliases: string[];
  /** As `shortTypeName` gives it. Most named parameters of built-in commands just say `object`. */
  type: string;
  isSwitch: boolean;
  sets: Membership[];
  /** All that it accepts, if that is known. */
  values?: string[];
  /** The providers that add it, if it is a dynamic parameter. */
  providers?: string[];
}

/** The parameters that PowerShell adds by itself come in groups. */
export type CommonGroup = 'common' | 'shouldProcess' | 'paging' | 'transactions';

export interface Signature {
  /** In the order of their declarations, and without the common ones. */
  parameters: Parameter[];
  /** A cmdlet or an advanced function, which refuses what it cannot bind. */
  isAdvanced: boolean;
  /** It may take parameters that are not listed, as with a `dynamicparam` block. */
  isOpen: boolean;
  commonGroups: CommonGroup[];
  defaultSet: string | null;
}

export const EVERY_SET = '*';
