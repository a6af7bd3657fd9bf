// Meshes: points, a normal for each, and triangles that run anticlockwise seen from outside.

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
function armMeshes(robot) {
  robot.meshes ??= robot.bodies.filter((body) => body.spheres.length).map((body) => {
    const spheres = [];
    for (let i = 0; i < body.spheres.length; i += 4) spheres.push(body.spheres.slice(i, i + 4));
    return { frame: body.frame, mesh: hullMesh(spheres, 0.7 * body.overshoot) };
  });
  return robot.meshes;
}
