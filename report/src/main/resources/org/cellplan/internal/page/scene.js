// The 3D picture of one layout at one moment, in parallel projection.

import { clamp, sum } from './dom.js';
import { apply, compose, framesAt, IDENTITY, rotate, toolIn } from './motion.js';
import { armMeshes, placed } from './solids.js';

const COLOURS = {
  sky: 0xf8fafc, bench: 0xe9edf2, grid: 0xd7dde5, rim: 0xb4bec9, shadow: 0xccd3dc, base: 0x66727f,
  links: [0xf4f6f9, 0x3d86d1], hand: 0x59636e, part: 0x35b56a, partEdge: 0x1c6e3e, path: 0x9fb0c3, leg: 0xe0700a,
};

/** Towards the light, seen from the camera: right, down and near. */
const LIGHT = [-0.35, -0.7, 0.62];

export const HOME_VIEW = { azimuth: 0.85, elevation: 0.5, zoom: 1 };

export class Scene {
  /** With no facing given, it takes the side from which least of the arm is hidden. */
  constructor(layout, cycle, facing) {
    this.cycle = cycle;
    this.robot = cycle.robot;
    this.layout = layout;
    this.things = layout.placements.map((placement, i) => ({ ...layout.cell.components[i], ...placement }));
    const [minX, maxX, minY, maxY] = layout.outline;
    this.span = Math.max(maxX - minX, maxY - minY);
    const pad = 0.2 * this.span;
    const around = [minX - pad, maxX + pad, minY - pad, maxY + pad];
    const { bench } = layout.cell;
    const isModest = bench && Math.max(bench[1] - bench[0], bench[3] - bench[2]) < 4 * this.span;
    this.ground = isModest ? bench : around;
    // What the view must hold: the layout, and the arm wherever it goes.
    const counted = this.things.filter((thing) => thing.role !== 'obstacle');
    this.extremes = [layout.base, ...counted].flatMap(({ corners, z = 0, height = 0 }) =>
      corners.flatMap((corner) => [[...corner, 0], [...corner, z + height]]));
    for (const leg of cycle.legs) {
      for (const share of [0, 0.5]) {
        const { angles } = cycle.onLeg(leg, share * leg.duration);
        this.extremes.push(...framesAt(this.robot, angles).map((frame) => frame.slice(9)));
      }
    }
    const [x, y] = cycle.path(cycle.legs[0])[0];
    const ahead = Math.atan2(y - layout.base.centre[1], x - layout.base.centre[0]);
    const sides = [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => ahead + (eighths * Math.PI) / 4);
    const hidden = sides.map((side) => this.hiddenFrom(side + HOME_VIEW.azimuth));
    this.facing = facing ?? sides[hidden.findIndex((count) => count <= Math.min(...hidden) + 1)];
  }

  /** How many of the arm's places at the stops lie behind a component, as seen from a direction. */
  hiddenFrom(azimuth) {
    const towards = [Math.cos(azimuth), Math.sin(azimuth), Math.tan(HOME_VIEW.elevation)];
    const places = this.cycle.legs.slice(0, 12).flatMap((leg) =>
      framesAt(this.robot, this.cycle.onLeg(leg, 0).angles).map((frame) => frame.slice(9)));
    const holds = ({ pose, solids }, point) => solids.some((solid) => {
      const frame = compose(pose, solid.pose ?? IDENTITY);
      const offset = point.map((value, i) => value - frame[9 + i]);
      return solid.half?.every((half, i) =>
        Math.abs(sum(offset.map((value, k) => value * frame[3 * i + k]))) < half + this.span / 60);
    });
    const steps = Array.from({ length: 40 }, (_, i) => ((i + 2) * this.span) / 30);
    return places.filter((place) => steps.some((step) =>
      this.things.some((thing) => holds(thing, place.map((value, i) => value + step * towards[i]))))).length;
  }

  /** The camera's turn. Its azimuth counts from the side that it first faced. */
  turnOf({ azimuth, elevation }) {
    const [ca, sa] = [Math.cos(this.facing + azimuth), Math.sin(this.facing + azimuth)];
    const [ce, se] = [Math.cos(elevation), Math.sin(elevation)];
    return [-sa, ca * se, ca * ce, ca, sa * se, sa * ce, 0, -ce, se, 0, 0, 0];
  }

  /** The transform from the bench to pixels. The home view is filled, and orbiting keeps its scale. */
  view(camera, width, height) {
    const { zoom } = camera;
    const [turn, home] = [this.turnOf(camera), this.turnOf(HOME_VIEW)];
    const seen = this.extremes.map((point) => rotate(home, point));
    const [across, down, deep] = [0, 1, 2].map((i) => {
      const values = seen.map((point) => point[i]);
      const [least, most] = [Math.min(...values), Math.max(...values)];
      return { middle: (least + most) / 2, size: most - least };
    });
    const middle = [0, 3, 6].map((i) =>
      home[i] * across.middle + home[i + 1] * down.middle + home[i + 2] * deep.middle);
    const scale = 0.8 * zoom * Math.min(width / across.size, height / down.size);
    // Zooming in closes on the tool, where the clearances are.
    const pull = clamp(1 - 1 / zoom, 0, 1);
    const [x, y] = rotate(turn, middle.map((value, i) => value + (this.tool[i] - value) * pull));
    const toPixels = turn.map((value) => value * scale);
    toPixels.splice(9, 2, width / 2 - x * scale, height / 2 - y * scale);
    return { toPixels, scale };
  }

  /** Draws a moment of the cycle, and gives the names to write over it. */
  draw(raster, camera, state, thickness) {
    const frames = framesAt(this.robot, state.angles);
    this.tool = toolIn(this.robot, frames);
    const view = this.view(camera, raster.width, raster.height);
    this.raster = raster;
    this.thickness = thickness;
    this.toPixels = view.toPixels;
    this.scale = view.scale;
    const last = frames.length - 1;
    const linkColour = (frame) =>
      (frame === 0 ? COLOURS.base : frame === last ? COLOURS.hand : COLOURS.links[frame % 2]);
    const solids = armMeshes(this.robot).map(({ frame, mesh }) =>
      ({ mesh, pose: frames[frame], fill: linkColour(frame) }));
    for (const { solids: own, pose, fill, edge, role, isPlain } of this.things) {
      // The arm reaches into what has shapes of its own.
      solids.push(...own.map((solid) => ({ ...placed(solid, pose), fill, edge, glass: role === 'obstacle' || !isPlain })));
    }
    const { pedestal, pose } = this.layout.base;
    if (pedestal) solids.push({ ...placed(pedestal, pose), fill: COLOURS.rim, edge: COLOURS.base });
    solids.push(...this.parts(state, frames[last]));

    raster.clear(COLOURS.sky);
    this.drawGround(solids);
    solids.filter((solid) => !solid.glass).forEach((solid) => this.drawSolid(solid));
    // An arm's description often has no shape for the tool.
    this.trace([frames[last].slice(9), this.tool], COLOURS.hand, 3 * thickness);
    for (const leg of this.cycle.legs) this.trace(this.cycle.path(leg), COLOURS.path, thickness);
    this.trace(this.cycle.path(state.trip.leg), COLOURS.leg, 2 * thickness + 1);
    solids.filter((solid) => solid.glass).forEach((solid) => this.drawSolid(solid));
    solids.forEach((solid) => this.drawEdges(solid));
    return this.labels();
  }

  /** The parts that wait on a leg, one at each feeder but that which was just picked from, and the one in the jaws. */
  parts({ trip: { leg, index } }, hand) {
    const isThere = ({ feeder, firstLeg, lastLeg }) => {
      if (feeder !== undefined) return feeder !== leg.from;
      return firstLeg <= lastLeg ? index >= firstLeg && index <= lastLeg : index >= firstLeg || index <= lastLeg;
    };
    return [...this.layout.parts.filter(isThere).map((part) => placed(part, IDENTITY)), ...(leg.part ? [placed(leg.part, hand)] : [])]
      .map((solid) => ({ ...solid, fill: COLOURS.part, edge: COLOURS.partEdge }));
  }

  drawGround(solids) {
    const [minX, maxX, minY, maxY] = this.ground;
    const rim = this.patch([[minX, minY], [maxX, minY], [maxX, maxY], [minX, maxY]], 0, COLOURS.bench);
    const step = this.span > 3 ? 0.5 : 0.1;
    for (let x = Math.ceil(minX / step) * step; x < maxX; x += step) {
      this.trace([[x, minY, 0], [x, maxY, 0]], COLOURS.grid, this.thickness);
    }
    for (let y = Math.ceil(minY / step) * step; y < maxY; y += step) {
      this.trace([[minX, y, 0], [maxX, y, 0]], COLOURS.grid, this.thickness);
    }
    this.trace(rim, COLOURS.rim, this.thickness);
    // Shadows fall straight down, so that they show what the arm is over.
    const flatten = compose(this.toPixels, [1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0]);
    for (const { mesh, pose } of solids) {
      const toShadow = compose(flatten, pose);
      const points = mesh.points.map((point) => apply(toShadow, point));
      for (const [a, b, c] of mesh.triangles) {
        this.raster.triangle(points[a], points[b], points[c], COLOURS.shadow, 'flat');
      }
    }
    for (const { corners, z, fill, edge } of this.things.filter((thing) => !thing.solids.length)) {
      this.trace(this.patch(corners, z, fill), edge, this.thickness);
    }
  }

  /** Fills a level rectangle, and gives its outline. */
  patch(corners, z, colour) {
    const outline = [...corners, corners[0]].map((corner) => [...corner, z]);
    const [a, b, c, d] = outline.map((point) => apply(this.toPixels, point));
    this.raster.triangle(a, b, c, colour, 'flat');
    this.raster.triangle(a, c, d, colour, 'flat');
    return outline;
  }

  drawSolid({ mesh, pose, fill, glass }) {
    const toPixels = compose(this.toPixels, pose);
    const vertices = mesh.points.map((point, i) => {
      const normal = rotate(toPixels, mesh.normals[i]);
      const lit = (normal[0] * LIGHT[0] + normal[1] * LIGHT[1] + normal[2] * LIGHT[2]) / this.scale;
      return [...apply(toPixels, point), 0.72 + 0.28 * lit];
    });
    for (const [a, b, c] of mesh.triangles) {
      this.raster.triangle(vertices[a], vertices[b], vertices[c], fill, glass ? 'glass' : 'solid');
    }
  }

  drawEdges({ mesh, pose, edge }) {
    for (const ends of mesh.edges) {
      this.trace(ends.map((end) => apply(pose, mesh.points[end])), edge, this.thickness);
    }
  }

  trace(points, colour, thickness) {
    const vertices = points.map((point) => apply(this.toPixels, point));
    for (let i = 1; i < vertices.length; i++) this.raster.line(vertices[i - 1], vertices[i], colour, thickness);
  }

  labels() {
    return this.things
      .map(({ name, centre, z, height }) => ({ name, at: apply(this.toPixels, [...centre, z + height]) }))
      .filter(({ at }) => !this.raster.hides(at, 0.03 * this.span * this.scale));
  }
}
