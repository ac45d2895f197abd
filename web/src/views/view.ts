import type { Kind } from "../files/kind";
import type { Part } from "../files/part";
import type { Paint, Picture } from "../scene/picture";
import type { Query, Task } from "../service/client";
import type { Model } from "../service/schema";

export type Fact = [name: string, value: string];

/** Faces that are chosen together: a class, a feature or a patch. */
export interface FaceGroup {
  title: string;
  note: string;
  paint: Paint;
  faces: number[];
}

export interface Faces {
  noun: "Face" | "Patch";
  count: number;
  /** The same names for every face. The first value is also the face's tooltip. */
  describe(face: number): Fact[];
}

export interface Result {
  picture: Picture;
  facts: Fact[];
  warnings: string[];
  faces?: Faces;
  legend?: { title: string; groups: FaceGroup[] };
  list?: { title: string; groups: FaceGroup[] };
}

export interface Loading {
  part: Part;
  query: Query;
  models: Model[];
  task: Task;
  /** Shows a picture while the result is awaited. It stays if there is no result. */
  preview: (picture: Picture) => void;
  /** Changes an option that cannot be met. */
  amend: (name: string, value: string) => void;
}

export interface View {
  route: string;
  title: string;
  takes: Kind[];
  /** The values of `format`, each with its name in the menu. */
  formats: Record<string, string>;
  load(loading: Loading): Promise<Result>;
}
