package dev.colophon.audit;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * Finds the code that is sure to run, in order, when its script does. Nothing under a condition or
 * in a function is, unless that function is called on the spot.
 */
final class Flow {
  private static final Set<String> HEADERS = Set.of("if", "for", "while", "switch", "catch");
  private static final Set<String> BRANCHES =
      Set.of("else", "do", "class", "&&", "||", "??", "?", "&&=", "||=", "??=");

  /** An open bracket. */
  private static final class Frame {
    final boolean sureOutside;
    final boolean holdsStatements;
    final boolean isFunction;
    boolean sureInside;

    Frame(boolean sureOutside, boolean sureInside, boolean holdsStatements, boolean isFunction) {
      this.sureOutside = sureOutside;
      this.sureInside = sureInside;
      this.holdsStatements = holdsStatements;
      this.isFunction = isFunction;
    }
  }

  private final Code code;
  private final BitSet sureTokens = new BitSet();
  private final BitSet topTokens = new BitSet();
  private final Deque<Frame> frames = new ArrayDeque<>(List.of(new Frame(true, true, true, true)));
  private boolean sure = true;

  Flow(Code code) {
    this.code = code;
    for (int i = 0; i < code.size(); i++) {
      if (frames.element().holdsStatements && startsStatement(i)) {
        sure = frames.element().sureInside;
      }
      sureTokens.set(i, sure);
      topTokens.set(i, frames.size() == 1);
      pass(i);
    }
  }

  boolean isSure(int token) {
    return sureTokens.get(token);
  }

  /** Tells whether a token is in no bracket, so that what it declares is global. */
  boolean isAtTop(int token) {
    return topTokens.get(token);
  }

  private void pass(int i) {
    Token token = code.at(i);
    boolean isArrow = token.is("=>") && !(code.at(i + 1).is("{") && isCalled(i + 1));
    if (token.isOneOf(HEADERS) || token.isOneOf(BRANCHES) || isArrow) {
      sure = false;
    } else if (token.is("return")) {
      leaveFunction();
    } else if (code.opens(i)) {
      boolean isFunction =
          token.is("{")
              && (code.at(i - 1).is("=>") || (code.at(i - 1).is(")") && !endsHeader(i - 1)));
      frames.push(new Frame(sure, sure && (!isFunction || isCalled(i)), token.is("{"), isFunction));
      sure = frames.element().sureInside;
    } else if (code.closes(i) && frames.size() > 1) {
      sure = frames.pop().sureOutside;
    }
  }

  private void leaveFunction() {
    for (Frame frame : frames) {
      frame.sureInside = false;
      if (frame.isFunction) {
        return;
      }
    }
  }

  private boolean isCalled(int body) {
    int next = code.partner(body) + 1;
    return code.at(next).is("(") || (code.at(next).is(")") && code.at(next + 1).is("("));
  }

  private boolean endsHeader(int close) {
    return code.at(code.partner(close) - 1).isOneOf(HEADERS);
  }

  private boolean startsStatement(int i) {
    Token before = code.at(i - 1);
    Token token = code.at(i);
    if (before.is(";") || (before.is("}") && token.isWord())) {
      return true;
    }
    // A line break ends a statement that could not go on with a word.
    boolean endsValue =
        before.is(")")
            ? !endsHeader(i - 1)
            : before.is("]") || (before.type() != Token.Type.MARK && !before.isOneOf(BRANCHES));
    return token.isWord() && token.line() > before.line() && endsValue;
  }
}
