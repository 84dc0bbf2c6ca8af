using System.Xml.Linq;
using SbmlTools.Formats.Sbml;

namespace SbmlTools.Formats;

/// <summary>Writes a document's diagram in another format, and reads the result back as a new document.</summary>
internal sealed class Converter(SbmlDocument source, DiagramStore target, SbmlConversionOptions options, CancellationToken cancellation)
{
    private readonly DiagnosticLog log = new(source.Path) { Description = source.Origin.Description };

    public static SbmlDocument Convert(SbmlDocument source, DiagramFormat to, SbmlConversionOptions options, CancellationToken cancellation) =>
        new Converter(source, FormatTable.Of(to), options, cancellation).Convert();

    private SbmlDocument Convert()
    {
        var level = ChooseLevel();
        var main = options.Layout ?? source.FindLayout() ?? throw log.Failure(SbmlError.NoLayout, default, "The file has no diagram to convert.");
        if (SbmlDocument.Of(main) != source)
            throw log.Failure(SbmlError.LayoutNotFound, default, $"The layout '{main.Id}' belongs to another document.");
        if (main.TypedFormat == target.Format && target.IsCurrent(main) && level == source.Level)
            return source;

        var conversion = new Conversion(source.Network, ChooseLayouts(main), log, cancellation);
        var xml = target is SbmlStore store ? WriteSbml(store, conversion, level!.Value) : WriteFile((FileStore)target, conversion);
        if (options.Strict && log.Entries.Where(d => d.TypedCode.IsLoss()).ToList() is { Count: > 0 } losses)
            throw log.Failure(SbmlError.ConversionLoss, default, $"Converting to {target.Format} would lose something. {string.Join(" ", losses.Select(d => d.Message))}");
        return DocumentReader.Read(XmlEditing.ToBytes(xml), source.Origin, cancellation, log.Entries);
    }

    private int? ChooseLevel()
    {
        if (target is not SbmlStore store)
            return options.Level is null ? null : throw log.Failure(SbmlError.NotSupported, default, $"{target.Format} is not SBML, so it has no level.");
        if (options.Level is { } wanted && (wanted < 2 || wanted > store.HighestLevel))
            throw log.Failure(SbmlError.NotSupported, default, $"{target.Format} cannot be written in SBML Level {Numbers.Whole(wanted)}.");
        return options.Level ?? Math.Clamp(source.Level ?? (store.LowestLevel == 1 ? 2 : 3), store.LowestLevel, store.HighestLevel);
    }

    /// <summary>The main layout and, where there is room, those stored with it and those that the target format already holds.</summary>
    private List<SbmlLayout> ChooseLayouts(SbmlLayout main) =>
    [
        main,
        .. source.Layouts.Where(l => l != main && target.HoldsSeveral && (l.TypedFormat == main.TypedFormat
            ? options.Layout is null || (options.KeepSource && l.TypedFormat == target.Format)
            : l.TypedFormat == target.Format)),
    ];

    private XDocument WriteFile(FileStore store, Conversion conversion)
    {
        if (source.TypedFormat == DocumentFormat.Sbml)
            ModelContent.ReportLoss(SbmlFile.Open(source), store.Format, log);
        ReportLeftOut(source.Layouts, conversion);
        return store.Write(conversion);
    }

    private XDocument WriteSbml(SbmlStore store, Conversion conversion, int level)
    {
        var isSbml = source.TypedFormat == DocumentFormat.Sbml;
        var file = isSbml ? SbmlFile.Open(source) : ModelWriter.Build(source.Network);
        var main = conversion.Layouts[0];
        List<DiagramFormat> replaced = options.KeepSource && isSbml ? [store.Format] : [store.Format, main.TypedFormat];
        ReportLeftOut(source.Layouts.Where(l => replaced.Contains(l.TypedFormat)), conversion);

        // SBML Layout has another form in each level, so what stays of it is written anew too.
        var layoutStore = (SbmlStore)FormatTable.Of(DiagramFormat.SbmlLayout);
        var moves = level != file.Level && !replaced.Contains(layoutStore.Format);
        foreach (var old in FormatTable.InSbml.Where(s => replaced.Contains(s.Format) || (moves && s == layoutStore)))
            old.Remove(file);
        file.KeepLooseNotes();
        LevelChange.Apply(file, level, log);
        cancellation.ThrowIfCancellationRequested();

        store.Write(file, conversion);
        if (moves && source.Layouts.Where(l => l.TypedFormat == layoutStore.Format).ToList() is { Count: > 0 } kept)
            layoutStore.Write(file, conversion with { Layouts = kept });
        return file.Finish();
    }

    /// <summary>Reports what goes with the stored diagrams that the result no longer holds.</summary>
    private void ReportLeftOut(IEnumerable<SbmlLayout> removed, Conversion conversion)
    {
        log.Lost(DiagnosticCode.LayoutLoss, "Other diagrams of the file were left out", removed.Except(conversion.Layouts).Where(l => l.Glyphs.Count > 0).Select(l => l.Id));
        foreach (var layout in removed.Intersect(conversion.Layouts))
            (layout.Details as IFormatDetails)?.ReportLoss(layout, log);
    }
}
