package dev.soba.target.bundle;

import dev.soba.core.analysis.Problem;
import dev.soba.core.storage.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Writes a bundle whole or not at all, and never over a file that Soba did not export. */
public final class BundleWriter {
    private BundleWriter() {}

    /** Writes a zip if {@code out} ends in {@code .zip}, and else a folder. */
    public static void write(Bundle bundle, Path out, Path projectFolder) throws ExportException {
        if (bundle.hasErrors()) {
            throw new ExportException(bundle.problems().stream()
                    .filter(Problem::isError)
                    .map(Problem::message)
                    .collect(Collectors.joining(" ")));
        }
        Path place = out.toAbsolutePath().normalize();
        try (Transaction transaction = new Transaction()) {
            if (ZipExport.isNamedAsOne(place)) {
                ZipExport.write(bundle, place, transaction);
            } else if (Files.exists(place) && Files.exists(projectFolder) && Files.isSameFile(place, projectFolder)) {
                throw new ExportException(
                        place + " is the project's own folder. Choose another folder for the export.");
            } else {
                FolderExport.write(bundle, place, transaction);
            }
            transaction.commit();
        } catch (ExportException refused) {
            throw refused;
        } catch (IOException failure) {
            throw new ExportException("Could not export to " + place + ". " + FileErrors.describe(failure), failure);
        } catch (InvalidPathException unusable) {
            throw new ExportException(
                    "This system cannot name a file “" + unusable.getInput() + "”. Rename it in the project.",
                    unusable);
        }
    }
}
