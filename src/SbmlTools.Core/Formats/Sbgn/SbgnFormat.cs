using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Files;
using SbmlTools.Formats.Sbgn.Rules;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbgn;

internal sealed class SbgnFormat() : XmlFileFormat("sbgn")
{
    public override DocumentFormat Id => DocumentFormat.Sbgn;
    public override string Title => "SBGN-ML";
    public override IReadOnlyList<string> Extensions { get; } = [".sbgn", ".sbgnml", ".nwt"];
    public override string ArchiveFormat => CombineArchive.Specifications + "sbgn";

    public override IReadOnlyList<DiagramTraits> Diagrams { get; } =
    [
        new(DiagramFormat.Sbgn)
        {
            Markup = "all its SBGN-ML, so SBGN editors will no longer open it",
            HoldsSeveral = true,
            DefinesModel = true,
        },
    ];

    public override ModelFeatures FeaturesAt(int? level) => ModelFeatures.ProcessDiagram;

    protected override bool IsDrawing(XElement element) => element.Parent is null;

    protected override bool IsUnknownExtension(XElement element) =>
        element.Parent?.Name.LocalName == "extension"
        && element.Name.LocalName
            is not ("annotation" or "RDF" or "renderInformation" or MeaningAnnotation.RootName);

    public override void Validate(Document document, DiagnosticLog log, CancellationToken cancellation) =>
        SbgnValidator.Validate(XmlModelSource.TextOf(document), document.Diagnostics, log, cancellation);

    protected override DocumentContent ReadRoot(XmlCursor xml, IModelSource source) =>
        SbgnReader.Read(xml, source);

    protected override XDocument WriteXml(Conversion conversion) => SbgnWriter.Write(conversion);
}
