/** What discs, walls and waypoints have in common. */
export interface List {
  readonly count: number;
  clear(): void;
}

/** A params.json. */
export interface ParameterFile {
  format: number;
  engine: string;
  tunedFor: { timeStep: number; decisionInterval?: number; body: BodyJson; bodies?: Record<string, BodyJson> };
  controllers: Record<string, ControllerJson>;
}

export interface BodyJson {
  radius: number;
  maxSpeed: number;
  maxAcceleration: number;
  locomotion?: string;
  maxTurnRate?: number;
  headingSmoothing?: number;
  minTurnRadius?: number;
  maxReverseSpeed?: number;
  damping?: number;
  rays?: number;
}

export interface ControllerJson {
  combiner: PartJson & { controllers?: ControllerJson[]; network?: NetworkJson };
  behaviours?: PartJson[];
  safety?: boolean | Record<string, number>;
}

export interface PartJson {
  type: string;
  [parameter: string]: unknown;
}

export interface NetworkJson {
  format: number;
  layers: { weights: number[][]; biases: number[] }[];
}
