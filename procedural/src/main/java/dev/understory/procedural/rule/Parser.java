package dev.understory.procedural.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Parses rules by precedence climbing. */
public final class Parser {
    /** Of brackets, calls and chained operators together. */
    static final int DEEPEST = 64;

    private static final int LONGEST = 20_000;
    private static final float LARGEST_NUMBER = 1e9f;

    /** Loosest first. Powers and signs bind tighter than all of these. */
    private static final List<Set<String>> OPERATORS = List.of(
            Set.of("or"),
            Set.of("and"),
            Set.of("<", "<=", ">", ">=", "==", "!="),
            Set.of("+", "-"),
            Set.of("*", "/", "%"));

    private static final int COMPARISONS = 2;

    private final List<Token> tokens;
    private int next;
    private int depth;

    private Parser(String origin, String source) {
        if (source.length() > LONGEST) {
            throw new RuleException(
                    new Span(origin, source, LONGEST, LONGEST),
                    "the rule is longer than " + LONGEST + " characters",
                    "split it into named rules");
        }
        tokens = Token.scan(origin, source).stream()
                .filter(token -> token.kind() != Token.Kind.COMMENT)
                .toList();
    }

    public static Expr expression(String origin, String source) {
        return new Parser(origin, source).whole();
    }

    public static Definition definition(String origin, String source) {
        Parser parser = new Parser(origin, source);
        Token name = parser.name("start with the rule's name, as in: gentle(limit) = slope < limit");
        List<String> parameters = new ArrayList<>();
        if (parser.accept("(") && !parser.accept(")")) {
            do {
                Token parameter = parser.name("name a parameter");
                if (parameters.contains(parameter.text())) {
                    throw new RuleException(parameter.span(), "two parameters have this name", "rename one");
                }
                parameters.add(parameter.text());
            } while (parser.accept(","));
            parser.expect(")", "close the parameters with ')'");
        }
        parser.expect("=", "put '=' between the name and the rule");
        return new Definition(name.text(), List.copyOf(parameters), parser.whole(), name.span());
    }

    private Expr whole() {
        Expr rule = block();
        if (peek().kind() != Token.Kind.END) {
            throw unexpected(
                    peek().text().equals(")") ? "remove it, or add its '('" : "put an operator such as '*' before it");
        }
        return rule;
    }

    private Expr block() {
        Token first = peek();
        if (!accept("let")) {
            return binary(0);
        }
        Token name = name("follow 'let' with a name");
        expect("=", "write: let name = value;");
        Expr value = binary(0);
        expect(";", "end the 'let' with ';'");
        Expr body = nested(this::block);
        return new Expr.Let(name.text(), value, body, first.span().to(body.span()));
    }

    private Expr binary(int precedence) {
        if (precedence == OPERATORS.size()) {
            return signed();
        }
        Token first = peek();
        if (precedence == COMPARISONS && accept("not")) {
            Expr operand = nested(() -> binary(COMPARISONS));
            return new Expr.Call("not", List.of(operand), first.span(), since(first));
        }
        Expr left = binary(precedence + 1);
        int outerDepth = depth;
        while (OPERATORS.get(precedence).contains(peek().text())) {
            if (precedence == COMPARISONS && depth > outerDepth) {
                throw unexpected("comparisons do not chain, so write: a < b and b < c");
            }
            Token operator = tokens.get(next++);
            deeper();
            Expr right = binary(precedence + 1);
            left = new Expr.Call(operator.text(), List.of(left, right), operator.span(), since(first));
        }
        depth = outerDepth;
        return left;
    }

    private Expr signed() {
        Token first = peek();
        if (accept("-")) {
            Expr operand = nested(this::signed);
            return operand instanceof Expr.Literal literal
                            && literal.span().start() == first.span().end()
                            && literal.value() >= 0
                    ? new Expr.Literal(-literal.value(), since(first))
                    : new Expr.Call("unary -", List.of(operand), first.span(), since(first));
        }
        Expr base = primary();
        Token operator = peek();
        return accept("^")
                ? new Expr.Call("^", List.of(base, nested(this::signed)), operator.span(), since(first))
                : base;
    }

    private Expr primary() {
        Token first = peek();
        if (first.kind() == Token.Kind.NUMBER) {
            next++;
            float value = Float.parseFloat(first.text());
            if (value > LARGEST_NUMBER) {
                throw new RuleException(first.span(), "this number is too large", "keep numbers within a billion");
            }
            return new Expr.Literal(value, first.span());
        }
        if (accept("(")) {
            Expr inner = nested(this::block);
            expect(
                    ")",
                    "close the '(' of line " + first.span().line() + ", column "
                            + first.span().column());
            return inner;
        }
        Token name = name("put a number, a name or '(' here");
        List<Expr> arguments = new ArrayList<>();
        if (accept("(") && !accept(")")) {
            do {
                arguments.add(nested(this::block));
            } while (accept(","));
            expect(")", "separate the arguments of '" + name.text() + "' with ',' and close them with ')'");
        }
        return new Expr.Call(name.text(), List.copyOf(arguments), name.span(), since(first));
    }

    private Expr nested(Supplier<Expr> parse) {
        deeper();
        Expr inner = parse.get();
        depth--;
        return inner;
    }

    private void deeper() {
        if (++depth > DEEPEST) {
            throw new RuleException(peek().span(), "the rule is nested more than " + DEEPEST + " deep", "simplify it");
        }
    }

    private Span since(Token first) {
        return first.span().to(tokens.get(next - 1).span());
    }

    private Token peek() {
        return tokens.get(next);
    }

    private boolean accept(String text) {
        boolean matches = peek().text().equals(text);
        next += matches ? 1 : 0;
        return matches;
    }

    private void expect(String text, String suggestion) {
        if (!accept(text)) {
            throw unexpected(suggestion);
        }
    }

    private Token name(String suggestion) {
        if (peek().kind() != Token.Kind.NAME) {
            throw unexpected(suggestion);
        }
        return tokens.get(next++);
    }

    /** Habits from other languages get advice of their own. */
    private RuleException unexpected(String suggestion) {
        String text = peek().text();
        boolean isDecimalComma =
                text.equals(",") && next > 0 && tokens.get(next - 1).kind() == Token.Kind.NUMBER;
        String advice =
                switch (text) {
                    case "&" -> "write 'and'";
                    case "|" -> "write 'or'";
                    case "!" -> "write 'not'";
                    case "=" -> "write '==' to compare";
                    case "?" -> "write if(condition, a, b)";
                    case "\"", "'" -> "write names without quotes";
                    default -> isDecimalComma ? "write decimals with a point, as in 0.5" : suggestion;
                };
        String shown = text.matches("\\p{C}") ? "an invisible character" : "'" + text + "'";
        String problem = peek().kind() == Token.Kind.END ? "the rule ends too early" : shown + " cannot stand here";
        return new RuleException(peek().span(), problem, advice);
    }
}
