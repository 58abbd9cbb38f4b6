import { Column, layout, route, run, TILE_BYTES } from "./layout";

/** Adds up the columns of the spikes that arrive through one projection in one step. */
export function scatter(job: usize): void {
  const projection = route(1 + job / run().steps);
  const step = job % run().steps;
  const history = projection.history;
  if (!history) return;
  const bytes: usize = 4 * layout().size;
  const arrivals = projection.arrivals + step * bytes;
  const toSign = 31 - i32(projection.bit - step);
  memory.fill(arrivals, 0, bytes);
  for (let tile: usize = 0; tile < bytes; tile += TILE_BYTES) {
    let spikes = 0;
    for (let at: usize = 0; at < TILE_BYTES; at += 16) {
      spikes |= i32x4.bitmask(i32x4.shl(v128.load(history + tile + at), toSign)) << i32(at / 4);
    }
    for (; spikes; spikes &= spikes - 1) {
      const sender = tile / 4 + ctz(spikes);
      addColumn(changetype<Column>(projection.columns + sender * offsetof<Column>()), arrivals);
    }
  }
}

function addColumn(column: Column, arrivals: usize): void {
  const end = column.end;
  if (column.first < 0) {
    for (let at = column.start; at < end; at += 8) {
      const to = arrivals + load<usize>(at);
      store<f32>(to, load<f32>(to) + load<f32>(at, 4));
    }
    return;
  }
  for (let at = column.start, to = arrivals + column.first; at < end; at += 64, to += 64) {
    v128.store(to, f32x4.add(v128.load(to), v128.load(at)));
    v128.store(to, f32x4.add(v128.load(to, 16), v128.load(at, 16)), 16);
    v128.store(to, f32x4.add(v128.load(to, 32), v128.load(at, 32)), 32);
    v128.store(to, f32x4.add(v128.load(to, 48), v128.load(at, 48)), 48);
  }
}
