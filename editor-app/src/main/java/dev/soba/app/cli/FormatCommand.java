package dev.soba.app.cli;

import dev.soba.app.product.Product;
import dev.soba.core.storage.ProjectFile;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "format", description = "Read a project and save it, as the editor does.")
final class FormatCommand extends ProjectCommand {
    FormatCommand(Product product) {
        super(product);
    }

    @Override
    public Integer call() throws IOException {
        ProjectFile file = file();
        file.save(read(file));
        messages().println("Saved " + file.path());
        return DONE;
    }
}
