using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Formats;
using SbmlTools.Formats.Sbml;
using SbmlTools.Markup;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Converting;

/// <summary>A layout to be stored in the place of another. The original is null where there was none, and the replacement where none is wanted.</summary>
internal sealed record LayoutEdit(SbmlLayout? Original, SbmlLayout? Replacement)
{
    /// <summary>Whether the other layouts of the original's format go, so that the replacement is the one that gets drawn.</summary>
    public bool DropsOthers { get; init; }

    /// <summary>Takes part of the model away. Every diagram but the replacement goes with it.</summary>
    public Action<SbmlFile>? Prune { get; init; }

    public IReadOnlyList<SbmlDiagnostic> Diagnostics { get; init; } = [];
}

/// <summary>Writes a document's diagram in another format, and reads the result back as a new document.</summary>
internal sealed class Converter(
    SbmlDocument source,
    DiagramStore target,
    SbmlConversionOptions options,
    CancellationToken cancellation
)
{
    private readonly DiagnosticLog log = new(source.Path) { Description = source.Origin.Description };

    private static SbmlStore LayoutStore => (SbmlStore)FormatTable.Of(DiagramFormat.SbmlLayout);

    public static SbmlDocument Convert(
        SbmlDocument source,
        DiagramFormat to,
        SbmlConversionOptions options,
        CancellationToken cancellation
    )
    {
        var converter = new Converter(source, FormatTable.Of(to), options, cancellation);
        var level = converter.ChooseLevel();
        var main = options.Layout ?? source.FindOrMakeLayout(cancellation);
        return main.TypedFormat == to && converter.IsAsWritten(main) && level == source.Level
            ? source
            : converter.Write(new(main, main) { DropsOthers = options.Layout is not null }, level);
    }

    /// <summary>The document with a changed layout. Only SBML Layout and Render can hold any look, so that is what it is stored as.</summary>
    public static SbmlDocument Edit(SbmlDocument source, LayoutEdit edit, CancellationToken cancellation)
    {
        var converter = new Converter(source, LayoutStore, new(), cancellation);
        return converter.Write(edit, edit.Replacement is null ? source.Level ?? 3 : converter.ChooseLevel());
    }

    private bool IsAsWritten(SbmlLayout main) => target.IsCurrent(main) && source.Layouts.Contains(main);

    private SbmlDocument Write(LayoutEdit edit, int? level)
    {
        if (edit.Original is { Owner: { } owner } foreign && owner != source)
        {
            throw log.Failure(
                SbmlError.LayoutNotFound,
                default,
                $"The layout '{foreign.Id}' belongs to another document."
            );
        }
        var others = source
            .Layouts.Where(l =>
                l != edit.Original
                && target.HoldsSeveral
                && edit.Prune is null
                && (
                    l.TypedFormat == edit.Original?.TypedFormat
                        ? !edit.DropsOthers || (options.KeepSource && l.TypedFormat == target.Format)
                        : l.TypedFormat == target.Format
                )
            )
            .ToList();
        var conversion = new Conversion(
            target.Format,
            source.Network,
            [.. edit.Replacement is null ? others : others.Prepend(edit.Replacement)],
            log,
            cancellation
        );

        var keepsSource =
            options.KeepSource && target is SbmlStore && source.TypedFormat == DocumentFormat.Sbml;
        List<DiagramFormat> replaced =
            target is FileStore || edit.Prune is not null
                ? [.. source.Layouts.Select(l => l.TypedFormat), target.Format]
                : [target.Format, keepsSource ? target.Format : edit.Original?.TypedFormat ?? target.Format];
        var removed = source.Layouts.Where(l => replaced.Contains(l.TypedFormat)).ToList();
        log.Lost(
            DiagnosticCode.LayoutLoss,
            "Other diagrams of the file were left out",
            removed
                .Except(others)
                .Where(l =>
                    l != edit.Original && l.Glyphs.Count > 0 && !(l.IsAuxiliary && edit.Prune is not null)
                )
                .Select(l => l.Id)
        );
        foreach (var layout in removed.Where(l => l == edit.Original))
            (layout.Details as IFormatDetails)?.ReportLoss(layout, log);

        var xml = target is SbmlStore store
            ? WriteSbml(store, conversion, level!.Value, replaced, edit.Prune)
            : WriteFile((FileStore)target, conversion);
        if (options.Strict && log.Entries.Where(d => d.IsLoss).ToList() is { Count: > 0 } losses)
        {
            throw log.Failure(
                SbmlError.ConversionLoss,
                default,
                $"Converting to {target.Format} would lose something. {string.Join(" ", losses.Select(d => d.Message))}"
            );
        }
        var origin = source.Origin with { IsDerived = true };
        return DocumentReader.Read(
            XmlEditing.ToBytes(xml),
            origin,
            cancellation,
            [.. edit.Diagnostics, .. log.Entries]
        );
    }

    private int? ChooseLevel()
    {
        if (target is not SbmlStore store)
        {
            return options.Level is null
                ? null
                : throw log.Failure(
                    SbmlError.NotSupported,
                    default,
                    $"{target.Format} is not SBML, so it has no level."
                );
        }
        if (options.Level is { } wanted && (wanted < 2 || wanted > store.HighestLevel))
        {
            throw log.Failure(
                SbmlError.NotSupported,
                default,
                $"{target.Format} cannot be written in SBML Level {Numbers.Whole(wanted)}."
            );
        }
        return options.Level
            ?? Math.Clamp(
                source.Level ?? (store.LowestLevel == 1 ? 2 : 3),
                store.LowestLevel,
                store.HighestLevel
            );
    }

    private XDocument WriteFile(FileStore store, Conversion conversion)
    {
        if (source.TypedFormat == DocumentFormat.Sbml)
            ModelContent.ReportLoss(SbmlFile.Open(source), store.Format, log);
        return store.Write(conversion);
    }

    private XDocument WriteSbml(
        SbmlStore store,
        Conversion conversion,
        int level,
        List<DiagramFormat> replaced,
        Action<SbmlFile>? prune
    )
    {
        var file =
            source.TypedFormat == DocumentFormat.Sbml
                ? SbmlFile.Open(source)
                : ModelWriter.Build(source.Network, log);
        // SBML Layout has another form in each level, so what stays of it is written anew too.
        var moves = level != file.Level && !replaced.Contains(DiagramFormat.SbmlLayout);
        foreach (
            var old in FormatTable.InSbml.Where(s =>
                replaced.Contains(s.Format) || (moves && s == LayoutStore)
            )
        )
        {
            old.Remove(file);
        }
        file.KeepLooseNotes();
        prune?.Invoke(file);
        LevelChange.Apply(file, level, log);
        cancellation.ThrowIfCancellationRequested();

        if (conversion.Layouts.Count > 0)
            store.Write(file, conversion);
        if (
            moves
            && source.Layouts.Where(l => l.TypedFormat == DiagramFormat.SbmlLayout).ToList()
                is { Count: > 0 } kept
        )
        {
            LayoutStore.Write(file, conversion with { Layouts = kept });
        }
        return file.Finish();
    }
}
