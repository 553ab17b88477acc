"""Scans, parses, prints and runs a small language, many times over."""

SOURCE = """
fun gcd(a, b) { while (b != 0) { let rest = a % b; a = b; b = rest; } return a; }
fun fib(n) { if (n < 2) { return n; } return fib(n - 1) + fib(n - 2); }
fun label(n) { if (n % 15 == 0) { return "fizz\\tbuzz"; } else { return "plain"; } }
# Sums a little of everything.
fun work(limit) {
  let total = 0;
  let at = 1;
  while (at < limit) {
    total = total + gcd(at * 12, 180) - (at - 3) * -2;
    if (label(at) == "plain") { total = total + 1; }
    at = at + 1;
  }
  return total + fib(6);
}
"""

KEYWORDS = {"fun", "let", "if", "else", "while", "return"}
POWERS = {"==": 1, "!=": 1, "<": 2, ">": 2, "+": 3, "-": 3, "*": 4, "%": 4}


class ParseError(Exception):
    def __init__(self, message, line):
        super().__init__(message)
        self.line = line


class Returning(Exception):
    def __init__(self, value):
        super().__init__("return")
        self.value = value


class Token:
    def __init__(self, kind, text, line):
        self.kind = kind
        self.text = text
        self.line = line


class Scanner:
    def __init__(self, text):
        self._text = text
        self._index = -1
        self._line = 1
        self._current = None
        self._advance()

    def _advance(self):
        if self._current == "\n":
            self._line += 1
        self._index += 1
        if self._index < len(self._text):
            self._current = self._text[self._index]
        else:
            self._current = None

    def _accept(self, character):
        if self._current != character:
            return False
        self._advance()
        return True

    def _is_digit(self):
        return self._current is not None and "0" <= self._current <= "9"

    def _is_letter(self):
        return self._current is not None and self._current.isalpha()

    def _skip_blanks(self):
        while True:
            if self._current in (" ", "\t", "\n"):
                self._advance()
            elif self._current == "#":
                while self._current != "\n":
                    self._advance()
            else:
                return

    def _string(self):
        text = ""
        while not self._accept('"'):
            if self._current is None:
                raise ParseError("the string has no end", self._line)
            if self._accept("\\"):
                text += "\t" if self._current == "t" else self._current
            else:
                text += self._current
            self._advance()
        return Token("string", text, self._line)

    def next_token(self):
        self._skip_blanks()
        start = self._index
        if self._current is None:
            return Token("end", "", self._line)
        if self._accept('"'):
            return self._string()
        if self._is_digit():
            while self._is_digit():
                self._advance()
            return Token("number", self._text[start : self._index], self._line)
        if self._is_letter():
            while self._is_letter() or self._is_digit():
                self._advance()
            word = self._text[start : self._index]
            return Token(word if word in KEYWORDS else "name", word, self._line)
        may_pair = self._current in "=!"
        self._advance()
        if may_pair:
            self._accept("=")
        symbol = self._text[start : self._index]
        return Token(symbol, symbol, self._line)


class Scope:
    def __init__(self, outer=None):
        self.values = {}
        self.outer = outer

    def holder_of(self, name):
        scope = self
        while name not in scope.values:
            scope = scope.outer
        return scope.values


class Node:
    def run(self, scope):
        raise NotImplementedError()

    def show(self):
        return "?"


class Literal(Node):
    def __init__(self, value):
        self.value = value

    def run(self, scope):
        return self.value

    def show(self):
        return f"'{self.value}'" if isinstance(self.value, str) else str(self.value)


class Name(Node):
    def __init__(self, name):
        self.name = name

    def run(self, scope):
        return scope.holder_of(self.name)[self.name]

    def show(self):
        return self.name


class Binary(Node):
    def __init__(self, symbol, left, right):
        self.symbol = symbol
        self.left = left
        self.right = right

    def run(self, scope):
        left, right = self.left.run(scope), self.right.run(scope)
        symbol = self.symbol
        if symbol == "+":
            return left + right
        if symbol == "-":
            return left - right
        if symbol == "*":
            return left * right
        if symbol == "%":
            return left % right
        if symbol == "<":
            return left < right
        if symbol == ">":
            return left > right
        return left == right if symbol == "==" else left != right

    def show(self):
        return "(%s %s %s)" % (self.left.show(), self.symbol, self.right.show())


class Call(Node):
    def __init__(self, callee, arguments):
        self.callee = callee
        self.arguments = arguments

    def run(self, scope):
        function = self.callee.run(scope)
        return function.apply([argument.run(scope) for argument in self.arguments])

    def show(self):
        return self.callee.show() + "(" + ", ".join(each.show() for each in self.arguments) + ")"


class Assign(Node):
    def __init__(self, name, value, is_new=False):
        self.name = name
        self.value = value
        self.is_new = is_new

    def run(self, scope):
        holder = scope.values if self.is_new else scope.holder_of(self.name)
        holder[self.name] = self.value.run(scope)

    def show(self):
        return f"{self.name} = {self.value.show()}"


class Body(Node):
    def __init__(self, statements):
        self.statements = statements

    def run(self, scope):
        for statement in self.statements:
            statement.run(scope)

    def show(self):
        return "{" + "; ".join([statement.show() for statement in self.statements]) + "}"


class If(Node):
    def __init__(self, test, then, otherwise):
        self.test = test
        self.then = then
        self.otherwise = otherwise

    def run(self, scope):
        if self.test.run(scope):
            self.then.run(scope)
        elif self.otherwise:
            self.otherwise.run(scope)

    def show(self):
        return f"if {self.test.show()} {self.then.show()}"


class While(If):
    def run(self, scope):
        while self.test.run(scope):
            self.then.run(scope)


class Return(Node):
    def __init__(self, value):
        self.value = value

    def run(self, scope):
        raise Returning(self.value.run(scope))

    def show(self):
        return "return " + self.value.show()


class Function(Node):
    def __init__(self, parameters, body):
        self.parameters = parameters
        self.body = body
        self.home = None

    def run(self, scope):
        self.home = scope
        return self

    def apply(self, values):
        scope = Scope(self.home)
        for name, value in zip(self.parameters, values):
            scope.values[name] = value
        try:
            self.body.run(scope)
        except Returning as returning:
            return returning.value
        return None

    def show(self):
        return "fun(" + ", ".join(self.parameters) + ") " + self.body.show()


class Parser:
    def __init__(self, text):
        self.scanner = Scanner(text)
        self.token = self.scanner.next_token()

    def take(self, kind=None):
        token = self.token
        if kind is not None and token.kind != kind:
            raise ParseError(f"expected {kind} but found {token.text}", token.line)
        self.token = self.scanner.next_token()
        return token

    def accept(self, kind):
        return self.take() if self.token.kind == kind else None

    def listed(self, read_item):
        items = []
        while not self.accept(")"):
            items.append(read_item())
            self.accept(",")
        return items

    def operand(self):
        if self.accept("("):
            inner = self.expression()
            self.take(")")
            return inner
        if self.accept("-"):
            return Binary("-", Literal(0), self.operand())
        if self.token.kind == "number":
            return Literal(int(self.take().text))
        if self.token.kind == "string":
            return Literal(self.take().text)
        name = Name(self.take("name").text)
        return Call(name, self.listed(self.expression)) if self.accept("(") else name

    def expression(self, weakest=1):
        left = self.operand()
        while POWERS.get(self.token.kind, 0) >= weakest:
            symbol = self.take().kind
            left = Binary(symbol, left, self.expression(POWERS[symbol] + 1))
        return left

    def body(self, closer="}"):
        statements = []
        while not self.accept(closer):
            statements.append(self.statement())
        return Body(statements)

    def block(self):
        self.take("{")
        return self.body()

    def statement(self):
        if self.accept("fun"):
            name = self.take("name").text
            self.take("(")
            parameters = self.listed(lambda: self.take("name").text)
            return Assign(name, Function(parameters, self.block()), is_new=True)
        if self.accept("if"):
            test, then = self.operand(), self.block()
            return If(test, then, self.block() if self.accept("else") else None)
        if self.accept("while"):
            return While(self.operand(), self.block(), None)
        if self.accept("return"):
            statement = Return(self.expression())
        else:
            is_new = self.accept("let") is not None
            name = self.take("name").text
            self.take("=")
            statement = Assign(name, self.expression(), is_new)
        self.take(";")
        return statement


def main():
    letters = total = faults = 0
    for round_number in range(1500):
        program = Parser(SOURCE + f"let result = work({round_number % 40});").body("end")
        letters += len(program.show())
        scope = Scope()
        program.run(scope)
        total += scope.values["result"]
        try:
            Parser(SOURCE[: round_number % 300] + " ) \n").body("end")
        except ParseError as error:
            faults += error.line
    print(letters, total, faults)


if __name__ == "__main__":
    main()
