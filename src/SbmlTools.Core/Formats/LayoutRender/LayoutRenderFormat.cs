using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Formats.LayoutRender.Rules;
using SbmlTools.Markup;

namespace SbmlTools.Formats.LayoutRender;

internal sealed class LayoutRenderFormat : SbmlDiagramFormat
{
    public override DiagramTraits Traits { get; } =
        new(DiagramFormat.SbmlLayout)
        {
            Markup = "its SBML Layout and Render diagrams",
            HoldsSeveral = true,
            HoldsAnyLook = true,
        };

    public override bool DependsOnLevel => true;

    public override ISbmlExtension NewReader(DiagnosticLog log) => new LayoutExtension(log);

    public override bool Owns(XElement element) => LayoutListWriter.IsLayoutMarkup(element);

    public override void Remove(SbmlFile file) => LayoutListWriter.Remove(file);

    public override void Write(SbmlFile file, Conversion conversion) =>
        LayoutListWriter.Write(file, conversion);

    public override void Validate(Document document, DiagnosticLog log, CancellationToken cancellation) =>
        RuleValidator.Validate(document, log, cancellation);
}
