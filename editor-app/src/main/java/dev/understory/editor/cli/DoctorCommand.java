package dev.understory.editor.cli;

import dev.understory.editor.doctor.Doctor;
import dev.understory.editor.doctor.Report;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "doctor",
        description =
                "Tests this machine's graphics driver, and writes a report to attach to a bug. The status is 1 if a check fails.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class DoctorCommand extends Subcommand {
    @Option(names = "--out", paramLabel = "F.zip", description = "The report. Default: in Understory's own folder.")
    private Path out = Doctor.usualFile();

    @Override
    int run() {
        Report report = Doctor.examine(out, progress("% checked"));
        print(report);
        tell((report.failures() == 0 ? "Every check passed" : report.failures() + " checks failed") + ". The report is "
                + report.report());
        return report.failures() == 0 ? 0 : 1;
    }
}
