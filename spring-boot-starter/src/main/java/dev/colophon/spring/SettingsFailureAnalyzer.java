package dev.colophon.spring;

import dev.colophon.config.SettingsException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Reports a wrong setting in two lines, in place of a stack trace. */
final class SettingsFailureAnalyzer extends AbstractFailureAnalyzer<SettingsException> {
  @Override
  protected FailureAnalysis analyze(Throwable failure, SettingsException cause) {
    return new FailureAnalysis(
        "A property under 'colophon' is wrong: " + cause.getMessage(),
        "Correct it in the application's configuration.",
        cause);
  }
}
