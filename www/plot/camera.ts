/** The camera of every 3D picture. It circles the origin, with axis 3 upright. */
import type { Point } from "./spec.ts";

export type Vector = readonly number[];

/** Angles in degrees: the azimuth from axis 1 towards axis 2, and the elevation above them. */
export interface Pose {
  azimuth: number;
  elevation: number;
  zoom: number;
}

/** The pose in which the simulator's cube is first seen. */
export const HOME: Pose = { azimuth: 34, elevation: 24, zoom: 1 };

const DEGREES_PER_PIXEL = 0.45;
/** From the eye to the centre, in edges of the cube: far enough for a mild perspective. */
const DISTANCE = 4.5;
/** The picture's shorter side in edges of the cube, which leaves room for its diagonal. */
const FIELD = 1.72;

export function movePose(pose: Pose, azimuth: number, elevation: number, zoom = 1): Pose {
  // Rounded, as poses go into links.
  const within = (value: number, least: number, most: number): number =>
    Math.round(100 * Math.min(Math.max(value, least), most)) / 100;
  return {
    azimuth: within((pose.azimuth + azimuth) % 360, -360, 360),
    elevation: within(pose.elevation + elevation, -90, 90),
    zoom: within(pose.zoom * zoom, 0.5, 4),
  };
}

/** The pose after the scene is dragged by so many pixels. */
export function dragPose(pose: Pose, right: number, down: number): Pose {
  return movePose(pose, -right * DEGREES_PER_PIXEL, down * DEGREES_PER_PIXEL);
}

/** Whether a value from a link is a pose that the user could have reached. */
export function isPose(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const given = value as Pose;
  const reachable = movePose(given, 0, 0);
  return (["azimuth", "elevation", "zoom"] as const).every((key) => given[key] === reachable[key]);
}

/** An orthographic view, in the units of the scene. */
export class Camera {
  readonly right: Vector;
  readonly up: Vector;
  /** Points from the centre to the eye. */
  readonly back: Vector;

  constructor(azimuth: number, elevation: number) {
    const [a, e] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
    this.right = [-Math.sin(a), Math.cos(a), 0];
    this.up = [-Math.cos(a) * Math.sin(e), -Math.sin(a) * Math.sin(e), Math.cos(e)];
    this.back = [Math.cos(a) * Math.cos(e), Math.sin(a) * Math.cos(e), Math.sin(e)];
  }

  /** Right, up, and towards the eye. */
  see([x, y, z]: Vector): [...Point, number] {
    return [dot(this.right, x, y, z), dot(this.up, x, y, z), dot(this.back, x, y, z)];
  }

  flatten(vector: Vector): Point {
    const [right, up] = this.see(vector);
    return [right, up];
  }
}

/** The same view of a unit cube, in perspective and in the pixels of a picture. */
export class PerspectiveCamera extends Camera {
  private readonly scale: number;

  constructor(
    pose: Pose,
    readonly width: number,
    readonly height: number,
  ) {
    super(pose.azimuth, pose.elevation);
    this.scale = (pose.zoom * Math.min(width, height)) / FIELD;
  }

  /** Writes a point's pixel coordinates and its nearness, which is linear across the picture. */
  project(x: number, y: number, z: number, out: Float32Array, at: number): void {
    const nearness = DISTANCE / (DISTANCE - dot(this.back, x, y, z));
    out[at] = this.width / 2 + this.scale * nearness * dot(this.right, x, y, z);
    out[at + 1] = this.height * 0.48 - this.scale * nearness * dot(this.up, x, y, z);
    out[at + 2] = nearness;
  }

  /** The unit vector in the sample's axes of a direction given in the camera's. */
  direction(right: number, up: number, back: number): Vector {
    const length = Math.hypot(right, up, back);
    const along = (i: number): number =>
      (right * this.right[i] + up * this.up[i] + back * this.back[i]) / length;
    return [along(0), along(1), along(2)];
  }
}

export function dot(vector: Vector, x: number, y: number, z: number): number {
  return vector[0] * x + vector[1] * y + vector[2] * z;
}
