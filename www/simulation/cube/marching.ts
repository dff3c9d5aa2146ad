/**
 * The polygons of marching cubes, derived by walking round each face of a cell.
 *
 * Corner k of a cell lies at (k & 1, k >> 1 & 1, k >> 2), and a pattern has bit k set where that
 * corner is inside. Polygons run anticlockwise, seen from outside the solid.
 */

/** The crossing between an inside corner and an outside one, or an inside corner given twice. */
export type Point = readonly [inside: number, outside: number];

/** The corners of the faces −x, +x, −y, +y, −z and +z. */
const FACES = [
  [0, 4, 6, 2],
  [1, 3, 7, 5],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 2, 3, 1],
  [4, 5, 7, 6],
];

/** The inside part of a face. Diagonal corners are joined, which keeps thin oblique plates whole. */
function cap(pattern: number, face: number[]): Point[] {
  const inside = (corner: number): boolean => ((pattern >> corner) & 1) === 1;
  return face.flatMap((corner, index) => {
    const next = face[(index + 1) % 4];
    const points: Point[] = inside(corner) ? [[corner, corner]] : [];
    if (inside(corner) && !inside(next)) points.push([corner, next]);
    if (!inside(corner) && inside(next)) points.push([next, corner]);
    return points;
  });
}

/** The sheets that close a cell's caps: the caps' free edges, reversed and chained into loops. */
function sheets(caps: Point[][]): Point[][] {
  const key = ([inside, outside]: Point): number => 8 * inside + outside;
  const following = new Map<number, Point>();
  for (const polygon of caps) {
    polygon.forEach((point, index) => {
      const next = polygon[(index + 1) % polygon.length];
      if (point[0] !== point[1] && next[0] !== next[1]) following.set(key(next), point);
    });
  }
  const loops: Point[][] = [];
  for (const first of following.values()) {
    const loop: Point[] = [];
    let point: Point | undefined = first;
    while (point && following.has(key(point))) {
      loop.push(point);
      const next = following.get(key(point));
      following.delete(key(point));
      point = next;
    }
    loops.push(loop);
  }
  return loops;
}

/** For each pattern, the inside part of each of the six faces. */
export const CAPS: Point[][][] = Array.from({ length: 256 }, (_, pattern) =>
  FACES.map((face) => cap(pattern, face)),
);

/** For each pattern, the polygons of the isosurface within the cell. */
export const SHEETS: Point[][][] = CAPS.map(sheets);
