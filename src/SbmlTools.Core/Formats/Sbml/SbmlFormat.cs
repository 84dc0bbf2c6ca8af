using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Files;
using SbmlTools.Formats.Sbml.Comp;
using SbmlTools.Formats.Sbml.Details;
using SbmlTools.Formats.Sbml.Rules;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>SBML, with the diagram formats that live inside it.</summary>
/// <param name="diagramFormats">They are offered each foreign element, and finish, in this order.</param>
internal sealed class SbmlFormat(IReadOnlyList<SbmlDiagramFormat> diagramFormats) : XmlFileFormat("sbml")
{
    private const int OldestLevelToConvertTo = 2;
    private const int NewestLevel = 3;

    public override DocumentFormat Id => DocumentFormat.Sbml;
    public override string Title => "SBML";
    public override IReadOnlyList<string> Extensions { get; } = [".xml", ".sbml"];
    public override string ArchiveFormat => CombineArchive.Specifications + "sbml";
    public override IReadOnlyList<DiagramTraits> Diagrams { get; } =
    [.. diagramFormats.Select(format => format.Traits)];

    public override ModelFeatures FeaturesAt(int? level)
    {
        const ModelFeatures InAllLevels = ModelFeatures.ProcessDiagram | ModelFeatures.StandaloneModel;
        if (level == 1)
            return InAllLevels & ~ModelFeatures.Modifiers;
        return InAllLevels | ModelFeatures.ModelName | ModelFeatures.ConstantParameters;
    }

    public override int? ChooseLevel(Document source, DiagramFormat target, int? wanted)
    {
        var format = Find(target);
        if (wanted is { } level)
        {
            if (level >= OldestLevelToConvertTo && level <= format.HighestLevel)
                return level;
            var cause = $"{target} cannot be written in SBML Level {Numbers.Whole(level)}.";
            throw source.Origin.Failure(SbmlError.NotSupported, cause);
        }

        // The programs of a format that is as old as Level 1 do not read Level 3.
        var levelOfNewFile = format.LowestLevel == 1 ? OldestLevelToConvertTo : NewestLevel;
        return Math.Clamp(source.Level ?? levelOfNewFile, format.LowestLevel, format.HighestLevel);
    }

    public override void Validate(Document document, DiagnosticLog log, CancellationToken cancellation)
    {
        SbmlRules.Validate(document, log, cancellation);
        foreach (var format in diagramFormats)
            format.Validate(document, log, cancellation);
        CompRules.Validate(document, log, cancellation);
    }

    public override Detail Itemize(Document document, Document counterpart, bool withDiagrams) =>
        new SbmlDetails(document, counterpart, diagramFormats, withDiagrams).Itemize();

    public override Composition ReadComposition(Document document) => CompModels.ReadComposition(document);

    public override byte[]? Flatten(Document document, DiagnosticLog log, CancellationToken cancellation) =>
        CompModels.Flatten(document, log, cancellation);

    public override IReadOnlyList<string> ListContentBeyondNetwork(Document document) =>
        ModelContent.BeyondNetwork(SbmlFile.Open(document));

    protected override DocumentContent ReadRoot(XmlCursor xml, IModelSource source)
    {
        List<ISbmlExtension> extensions = [.. diagramFormats.Select(format => format.NewReader(xml.Log))];
        return new SbmlReader(xml, source, extensions).Read();
    }

    /// <summary>
    /// An SBML source is edited, so that all but its diagrams passes through. Any other gets a new file.
    /// </summary>
    protected override XDocument WriteXml(Conversion conversion)
    {
        var source = conversion.Source;
        var file =
            source.Format == this ? SbmlFile.Open(source) : ModelWriter.Build(source.Network, conversion.Log);
        var level = conversion.Level ?? NewestLevel;

        var replaced = diagramFormats
            .Where(format => conversion.Replaced.Contains(format.Traits.Format))
            .ToList();
        var changesLevel = level != file.Level;
        var carriedOver = diagramFormats
            .Except(replaced)
            .Where(format => changesLevel && format.DependsOnLevel)
            .ToList();
        foreach (var format in replaced.Concat(carriedOver))
            format.Remove(file);

        file.KeepLooseNotes();
        if (conversion.SelectedIds is { } selected)
            new ModelPruner(file, selected).Prune();
        LevelChange.Apply(file, level, conversion.Log);
        conversion.Cancellation.ThrowIfCancellationRequested();

        if (conversion.Layouts.Count > 0)
            Find(conversion.Target).Write(file, conversion);
        foreach (var format in carriedOver)
            WriteAgain(format, file, conversion);
        return file.Finish();
    }

    /// <summary>
    /// Puts the source's own layouts of a format back, in the form of the file's new level.
    /// </summary>
    private static void WriteAgain(SbmlDiagramFormat format, SbmlFile file, Conversion conversion)
    {
        var layouts = conversion
            .Source.Layouts.Where(layout => layout.TypedFormat == format.Traits.Format)
            .ToList();
        if (layouts.Count > 0)
            format.Write(file, conversion with { Layouts = layouts });
    }

    private SbmlDiagramFormat Find(DiagramFormat wanted) =>
        diagramFormats.First(format => format.Traits.Format == wanted);
}
