// stackvm: a bytecode loop with constants and switch.

const Op = Object.freeze({
  push: 0,
  load: 1,
  store: 2,
  plus: 3,
  times: 4,
  rem: 5,
  less: 6,
  jumpif: 7,
  halt: 8,
});

class Machine {
  constructor() {
    this.stack = [];
    this.slots = new Map([
      ['i', 0],
      ['acc', 1],
    ]);
    this.steps = 0;
  }

  run(code) {
    const { stack, slots } = this;
    let pc = 0;
    for (;;) {
      const { op, arg } = code[pc++];
      this.steps++;
      switch (op) {
        case Op.push:
          stack.push(arg);
          break;
        case Op.load:
          stack.push(slots.get(arg));
          break;
        case Op.store:
          slots.set(arg, stack.pop());
          break;
        case Op.plus: {
          const b = stack.pop();
          stack[stack.length - 1] += b;
          break;
        }
        case Op.times: {
          const b = stack.pop();
          stack[stack.length - 1] *= b;
          break;
        }
        case Op.rem: {
          const b = stack.pop();
          stack[stack.length - 1] %= b;
          break;
        }
        case Op.less: {
          const b = stack.pop();
          stack.push(stack.pop() < b);
          break;
        }
        case Op.jumpif:
          if (stack.pop()) pc = arg;
          break;
        default:
          return slots.get('acc');
      }
    }
  }
}

function main() {
  const code = [
    [Op.load, 'acc'],
    [Op.push, 31],
    [Op.times],
    [Op.load, 'i'],
    [Op.plus],
    [Op.push, 1000003],
    [Op.rem],
    [Op.store, 'acc'],
    [Op.load, 'i'],
    [Op.push, 1],
    [Op.plus],
    [Op.store, 'i'],
    [Op.load, 'i'],
    [Op.push, 250000],
    [Op.less],
    [Op.jumpif, 0],
    [Op.halt],
  ].map(([op, arg]) => ({ op, arg }));
  const vm = new Machine();
  console.log(`${vm.run(code)} ${vm.steps}`);
}

main();
