# stackvm: a bytecode loop with an enum and switch (module); plain constants, as 3.11's Enum is slow to read
# The switch is a chain of ifs, because PyPy 3.9 has no match.
class Op:
    push, load, store, plus, times, rem, less, jumpif, halt = range(9)


class Machine:

    def __init__(self):
        self.stack = []
        self.slots = {'i': 0, 'acc': 1}
        self.steps = 0

    def run(self, code):
        pc = 0
        while True:
            op, arg = code[pc]
            pc += 1
            self.steps += 1
            if op == Op.push:
                self.stack.append(arg)
            elif op == Op.load:
                self.stack.append(self.slots[arg])
            elif op == Op.store:
                self.slots[arg] = self.stack.pop()
            elif op == Op.plus:
                b = self.stack.pop()
                self.stack[-1] += b
            elif op == Op.times:
                b = self.stack.pop()
                self.stack[-1] *= b
            elif op == Op.rem:
                b = self.stack.pop()
                self.stack[-1] %= b
            elif op == Op.less:
                b = self.stack.pop()
                self.stack.append(self.stack.pop() < b)
            elif op == Op.jumpif:
                pc = arg if self.stack.pop() else pc
            else:
                return self.slots['acc']


def main():
    code = [(Op.load, 'acc'), (Op.push, 31), (Op.times, None), (Op.load, 'i'), (Op.plus, None), (Op.push, 1000003), (Op.rem, None), (Op.store, 'acc'), (Op.load, 'i'), (Op.push, 1), (Op.plus, None), (Op.store, 'i'), (Op.load, 'i'), (Op.push, 250000), (Op.less, None), (Op.jumpif, 0), (Op.halt, None)]
    vm = Machine()
    print(vm.run(code), vm.steps)


main()
