package dev.weft.cli;

import dev.weft.cli.command.AcceptCommand;
import dev.weft.cli.command.AlignCommand;
import dev.weft.cli.command.CheckCommand;
import dev.weft.cli.command.ContentCommand;
import dev.weft.cli.command.ConvertCommand;
import dev.weft.cli.command.DiffCommand;
import dev.weft.cli.command.EditCommand;
import dev.weft.cli.command.ExtractCommand;
import dev.weft.cli.command.FormatsCommand;
import dev.weft.cli.command.ImportCommand;
import dev.weft.cli.command.InitCommand;
import dev.weft.cli.command.JoinCommand;
import dev.weft.cli.command.LeverageCommand;
import dev.weft.cli.command.MergeCommand;
import dev.weft.cli.command.OpenXliffCommand;
import dev.weft.cli.command.PseudoCommand;
import dev.weft.cli.command.ReceiveCommand;
import dev.weft.cli.command.RepairCommand;
import dev.weft.cli.command.SegmentCommand;
import dev.weft.cli.command.SendCommand;
import dev.weft.cli.command.ServeCommand;
import dev.weft.cli.command.SplitCommand;
import dev.weft.cli.command.StatsCommand;
import dev.weft.cli.command.StatusCommand;
import dev.weft.cli.command.SyncCommand;
import dev.weft.cli.command.TranslateCommand;
import dev.weft.cli.command.UpdateCommand;
import dev.weft.cli.command.ValidateCommand;
import dev.weft.cli.shell.WeftCommand;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The commands, in the order of the help. */
final class Commands {
    /** A command's name is here, not in its annotation, so that finding it inspects no other command. */
    record Entry(String name, Class<? extends WeftCommand> type) {}

    static final List<Entry> ALL = all();

    private Commands() {}

    private static List<Entry> all() {
        List<Entry> all = new ArrayList<>();
        all.add(new Entry("init", InitCommand.class));
        all.add(new Entry("sync", SyncCommand.class));
        all.add(new Entry("status", StatusCommand.class));
        all.add(new Entry("send", SendCommand.class));
        all.add(new Entry("receive", ReceiveCommand.class));
        all.add(new Entry("accept", AcceptCommand.class));
        all.add(new Entry("extract", ExtractCommand.class));
        all.add(new Entry("merge", MergeCommand.class));
        all.add(new Entry("validate", ValidateCommand.class));
        all.add(new Entry("repair", RepairCommand.class));
        all.add(new Entry("convert", ConvertCommand.class));
        all.add(new Entry("pseudo", PseudoCommand.class));
        all.add(new Entry("stats", StatsCommand.class));
        all.add(new Entry("check", CheckCommand.class));
        all.add(new Entry("update", UpdateCommand.class));
        all.add(new Entry("leverage", LeverageCommand.class));
        all.add(new Entry("translate", TranslateCommand.class));
        all.add(new Entry("align", AlignCommand.class));
        all.add(new Entry("import", ImportCommand.class));
        all.add(new Entry("diff", DiffCommand.class));
        all.add(new Entry("join", JoinCommand.class));
        all.add(new Entry("split", SplitCommand.class));
        all.add(new Entry("segment", SegmentCommand.class));
        all.add(new Entry("edit", EditCommand.class));
        all.add(new Entry("content", ContentCommand.class));
        all.add(new Entry("serve", ServeCommand.class));
        all.add(new Entry("formats", FormatsCommand.class));
        all.add(new Entry("openxliff", OpenXliffCommand.class));
        return List.copyOf(all);
    }

    static Optional<Entry> named(String name) {
        for (Entry entry : ALL) {
            if (entry.name().equals(name)) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }
}
