// What Project Colors and an image's panel show, as plain data. Colors are hex.

export interface CodePlace {
  /** An index into the report's `files`. */
  readonly file: number;
  /** Both from 1. */
  readonly line: number;
  readonly column: number;
}

export interface ThemedValue {
  /** Absent for the default. */
  readonly theme?: string;
  readonly hex: string;
  readonly place: CodePlace;
  /** The name that it takes its value from. */
  readonly aliasOf?: string;
  /** Set where no declaration is for this theme, and the value changes because what it refers to does. */
  readonly isInherited?: boolean;
}

export interface ColorRow {
  readonly name: string;
  readonly values: readonly ThemedValue[];
  /** The first hundred. */
  readonly uses: readonly CodePlace[];
  readonly useCount: number;
  readonly failureCount: number;
}

export interface FailingPair {
  readonly foreground: string;
  readonly background: string;
  /** As it is shown. */
  readonly ratio: string;
  readonly required: number;
  readonly theme?: string;
  /** Absent for a literal. */
  readonly textName?: string;
  readonly backgroundName?: string;
  /** The first hundred. */
  readonly places: readonly CodePlace[];
  readonly count: number;
}

export interface ProjectColors {
  readonly files: readonly { readonly uri: string; readonly label: string }[];
  readonly colors: readonly ColorRow[];
  readonly failingPairs: readonly FailingPair[];
  readonly nearDuplicates: readonly (readonly (ThemedValue & { readonly name: string })[])[];
}

/** The named color that is nearest to some other color. */
export interface NameMatch {
  readonly name: string;
  readonly theme?: string;
  readonly hex: string;
  /** Other names for the very same color. */
  readonly others: readonly string[];
  readonly uri: string;
  readonly line: number;
}
