// raytrace: a vector class with methods for its operators.

class Vec {
  constructor(x, y, z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  plus(o) {
    return new Vec(this.x + o.x, this.y + o.y, this.z + o.z);
  }

  minus(o) {
    return new Vec(this.x - o.x, this.y - o.y, this.z - o.z);
  }

  times(k) {
    return new Vec(this.x * k, this.y * k, this.z * k);
  }

  inner(o) {
    return this.x * o.x + this.y * o.y + this.z * o.z;
  }

  unit() {
    return this.times(1 / Math.sqrt(this.inner(this)));
  }
}

class Sphere {
  constructor(centre, radius, colour) {
    this.centre = centre;
    this.radius = radius;
    this.colour = colour;
  }

  hit(origin, dir) {
    const oc = this.centre.minus(origin);
    const b = oc.inner(dir);
    const disc = b * b - oc.inner(oc) + this.radius ** 2;
    if (disc < 0) return null;
    const t = b - Math.sqrt(disc);
    return t > 0.0001 ? t : null;
  }
}

function trace(scene, origin, dir, depth) {
  let nearest = null;
  let best = Infinity;
  for (const sphere of scene) {
    const t = sphere.hit(origin, dir);
    if (t !== null && t < best) {
      best = t;
      nearest = sphere;
    }
  }
  if (nearest === null) return new Vec(0.2, 0.3, 0.5);
  const p = origin.plus(dir.times(best));
  const normal = p.minus(nearest.centre).unit();
  const light = new Vec(5, 8, -2).minus(p).unit();
  const isShadowed = scene.some((sphere) => sphere.hit(p, light) !== null);
  const colour = nearest.colour.times(isShadowed ? 0 : Math.max(0, normal.inner(light)));
  if (depth === 0) return colour;
  const reflected = dir.minus(normal.times(2 * dir.inner(normal)));
  return colour.plus(trace(scene, p, reflected, depth - 1).times(0.4));
}

function main() {
  const size = 220;
  const scene = [new Sphere(new Vec(0, -101, 5), 100, new Vec(0.8, 0.8, 0.8))];
  for (let i = 0; i < 5; i++) {
    scene.push(new Sphere(new Vec((i - 2) * 1.5, 0, 5 + (i % 2)), 0.8, new Vec(i / 4, 0.5, 1)));
  }
  let total = 0;
  for (let py = 0; py < size; py++) {
    for (let px = 0; px < size; px++) {
      const dir = new Vec(px / size - 0.5, 0.5 - py / size, 1).unit();
      const c = trace(scene, new Vec(0, 0, 0), dir, 3);
      total += Math.trunc(255 * (c.x + c.y + c.z));
    }
  }
  console.log(`${total}`);
}

main();
