export interface Zone {
  readonly name: string;
  /** Seconds east of UTC. */
  readonly offset: number;
  readonly isDST: boolean;
}

/** The history of a place's zones. Instants are Unix seconds. */
export interface ZoneRules {
  at(instant: number): Zone;
  /** When the zone in force began and ends; infinite where it does not. */
  bounds(instant: number): [start: number, end: number];
  /** The zones whose abbreviations mean something here at about this time. */
  known(instant: number): readonly Zone[];
}
