// interp: tokenizer, parser and evaluator with classes, switch and exceptions.

const Kind = Object.freeze({ number: 0, word: 1, punct: 2, end: 3 });

class ZeroDivisionError extends Error {}

class Num {
  constructor(value) {
    this.value = value;
  }

  evaluate() {
    return this.value;
  }
}

class Ref {
  constructor(name) {
    this.name = name;
  }

  evaluate(env) {
    return env[this.name];
  }
}

class Binary {
  constructor(op, left, right) {
    this.op = op;
    this.left = left;
    this.right = right;
  }

  evaluate(env) {
    const a = this.left.evaluate(env);
    const b = this.right.evaluate(env);
    switch (this.op) {
      case '+':
        return a + b;
      case '-':
        return a - b;
      case '*':
        return a * b;
      default:
        if (b === 0) throw new ZeroDivisionError();
        return Math.floor(a / b);
    }
  }
}

const isDigit = (ch) => ch >= '0' && ch <= '9';
const isAlnum = (ch) => isDigit(ch) || (ch >= 'a' && ch <= 'z') || (ch >= 'A' && ch <= 'Z');

function tokenize(text) {
  const tokens = [];
  let i = 0;
  while (i < text.length) {
    const start = i;
    const ch = text[i++];
    if (isAlnum(ch)) {
      while (i < text.length && isAlnum(text[i])) i++;
      tokens.push({ kind: isDigit(ch) ? Kind.number : Kind.word, text: text.slice(start, i) });
    } else if (ch !== ' ') {
      tokens.push({ kind: Kind.punct, text: ch });
    }
  }
  tokens.push({ kind: Kind.end, text: '' });
  return tokens;
}

class Parser {
  constructor(text) {
    this.tokens = tokenize(text);
    this.pos = 0;
  }

  peek() {
    return this.tokens[this.pos].text;
  }

  take() {
    return this.tokens[this.pos++];
  }

  atom() {
    const { kind, text } = this.take();
    if (kind === Kind.number) return new Num(Number(text));
    if (kind === Kind.word) return new Ref(text);
    const node = this.expression();
    this.take();
    return node;
  }

  term() {
    let node = this.atom();
    while (this.peek() === '*' || this.peek() === '/') {
      node = new Binary(this.take().text, node, this.atom());
    }
    return node;
  }

  expression() {
    let node = this.term();
    while (this.peek() === '+' || this.peek() === '-') {
      node = new Binary(this.take().text, node, this.term());
    }
    return node;
  }
}

const modulo = (a, b) => ((a % b) + b) % b;

function main() {
  let total = 0;
  let errors = 0;
  for (let i = 0; i < 16000; i++) {
    const quotient = `(alpha + ${i}) * (beta - ${i % 97}) / (alpha - ${i % 13})`;
    const tree = new Parser(`${quotient} + 17 * (beta + alpha * 3) - ${i * 7}`).expression();
    for (let k = 0; k < 10; k++) {
      try {
        total = modulo(total + tree.evaluate({ alpha: k, beta: i }), 1000003);
      } catch (error) {
        if (!(error instanceof ZeroDivisionError)) throw error;
        errors++;
      }
    }
  }
  console.log(`${total} ${errors}`);
}

main();
