using System.Xml.Linq;
using SbmlTools.Documents;
using SbmlTools.Files;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Inoh;

internal sealed class InohFormat() : XmlFileFormat("inoh")
{
    public override DocumentFormat Id => DocumentFormat.Inoh;
    public override string Title => "INOH";
    public override IReadOnlyList<string> Extensions { get; } = [".inoh"];
    public override string ArchiveFormat => CombineArchive.MediaTypes + "application/xml";

    public override IReadOnlyList<DiagramTraits> Diagrams { get; } =
    [
        new(DiagramFormat.Inoh)
        {
            Markup = "all its INOH markup, so the INOH client will no longer open it",
            DefinesModel = true,
            IsCurrent = layout => !layout.IsAuxiliary,
        },
    ];

    public override ModelFeatures FeaturesAt(int? level) => ModelFeatures.Modifiers;

    protected override bool IsDrawing(XElement element) =>
        element.Name.LocalName is "graphics" or "point" or "reduced";

    protected override DocumentContent ReadRoot(XmlCursor xml, IModelSource source) =>
        InohReader.Read(xml, source);

    protected override XDocument WriteXml(Conversion conversion) => InohWriter.Write(conversion);
}
