// Meshes: points, a normal for each, and triangles that run anticlockwise seen from outside.

import { compose, IDENTITY } from './motion.js';

/** A block from [minX, maxX, minY, maxY, minZ, maxZ], with its edges. */
function blockMesh(bounds) {
  const mesh = { points: [], normals: [], triangles: [], edges: [] };
  for (let axis = 0; axis < 3; axis++) {
    for (const side of [0, 1]) {
      const first = mesh.points.length;
      for (const [a, b] of [[0, 0], [1, 0], [1, 1], [0, 1]]) {
        const ends = [];
        ends[axis] = side;
        ends[(axis + 1) % 3] = side ? a : b;
        ends[(axis + 2) % 3] = side ? b : a;
        mesh.points.push(ends.map((end, i) => bounds[2 * i + end]));
        mesh.normals.push(ends.map((_, i) => (i === axis ? 2 * side - 1 : 0)));
      }
      mesh.triangles.push([first, first + 1, first + 2], [first, first + 2, first + 3]);
      mesh.edges.push(...[0, 1, 2, 3].map((i) => [first + i, first + ((i + 1) % 4)]));
    }
  }
  return mesh;
}

/** A cylinder along z about the origin, with the edges of its two rims. */
function cylinderMesh(radius, halfHeight) {
  const sides = 24;
  const mesh = { points: [], normals: [], triangles: [], edges: [] };
  for (let side = 0; side < sides; side++) {
    const [cos, sin] = [Math.cos, Math.sin].map((f) => f((2 * Math.PI * side) / sides));
    // Four points a side: the wall's foot and top, and the same again for the two ends.
    for (const [end, ...normal] of [[-1, cos, sin, 0], [1, cos, sin, 0], [-1, 0, 0, -1], [1, 0, 0, 1]]) {
      mesh.points.push([radius * cos, radius * sin, end * halfHeight]);
      mesh.normals.push(normal);
    }
    const [here, next] = [4 * side, 4 * ((side + 1) % sides)];
    mesh.triangles.push([here, next, next + 1], [here, next + 1, here + 1], [2, next + 2, here + 2], [3, here + 3, next + 3]);
    mesh.edges.push([here, next], [here + 1, next + 1]);
  }
  return mesh;
}

/** Triangles given as nine numbers each. Their faces may point either way, so each is drawn from both sides. */
function surfaceMesh(corners) {
  const mesh = { points: [], normals: [], triangles: [], edges: [] };
  for (let at = 0; at < corners.length; at += 9) {
    const [a, b, c] = [0, 3, 6].map((i) => corners.slice(at + i, at + i + 3));
    const [u, v] = [b, c].map((corner) => corner.map((value, i) => value - a[i]));
    const normal = [0, 1, 2].map((i) => u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]);
    for (const side of [1, -1]) {
      mesh.triangles.push([0, 1, 2].map((i) => mesh.points.length + i));
      mesh.points.push(...(side > 0 ? [a, b, c] : [a, c, b]));
      mesh.normals.push(...new Array(3).fill(normal.map((value) => (side * value) / (Math.hypot(...normal) || 1))));
    }
  }
  return mesh;
}

/** A box, a cylinder or a surface of the page's data, as a mesh and its pose in the parent of a frame. */
export function placed(solid, frame) {
  const { half, round, corners, pose = IDENTITY } = solid;
  solid.mesh ??= corners ? surfaceMesh(corners)
    : round ? cylinderMesh(half[0], half[2]) : blockMesh(half.flatMap((side) => [-side, side]));
  return { mesh: solid.mesh, pose: compose(frame, pose) };
}

/** The convex hull of spheres [x, y, z, radius]: their farthest point in each of many directions. */
function hullMesh(spheres, shrink) {
  const [rings, around] = [12, 24];
  const mesh = { points: [], normals: [], triangles: [], edges: [] };
  for (let ring = 0; ring <= rings; ring++) {
    for (let step = 0; step < around; step++) {
      const [tilt, turn] = [(Math.PI * ring) / rings, (2 * Math.PI * step) / around];
      const normal = [Math.sin(tilt) * Math.cos(turn), Math.sin(tilt) * Math.sin(turn), Math.cos(tilt)];
      const extent = (s) => s[0] * normal[0] + s[1] * normal[1] + s[2] * normal[2] + s[3];
      const farthest = spheres.reduce((best, s) => (extent(s) > extent(best) + 1e-9 ? s : best));
      const radius = Math.max(farthest[3] - shrink, farthest[3] / 2);
      mesh.points.push(normal.map((value, i) => farthest[i] + radius * value));
      mesh.normals.push(normal);
      if (ring < rings) {
        const [here, next] = [ring * around + step, ring * around + ((step + 1) % around)];
        mesh.triangles.push([here, here + around, next + around], [here, next + around, next]);
      }
    }
  }
  return mesh;
}

/** Each link as the hull of its collision spheres, less part of what they stand out from it. */
export function armMeshes(robot) {
  robot.meshes ??= robot.bodies.filter((body) => body.spheres.length).map((body) => {
    const spheres = [];
    for (let i = 0; i < body.spheres.length; i += 4) spheres.push(body.spheres.slice(i, i + 4));
    return { frame: body.frame, mesh: hullMesh(spheres, 0.7 * body.overshoot) };
  });
  return robot.meshes;
}
