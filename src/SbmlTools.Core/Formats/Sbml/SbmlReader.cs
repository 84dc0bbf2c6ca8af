using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>Reads an SBML file, from Level 1 Version 1 to Level 3 Version 2.</summary>
internal sealed class SbmlReader(XmlCursor xml, IModelSource source, IReadOnlyList<ISbmlExtension> extensions)
{
    private const int NewestLevel = 3;

    private readonly Network model = new(source);
    private int level;

    public DocumentContent Read()
    {
        level = xml.Integer("level") ?? SbmlNamespaces.LevelOf(xml.Namespace) ?? NewestLevel;
        var version = xml.Integer("version") ?? 1;
        if (level is < 1 or > NewestLevel)
        {
            var cause = $"SBML Level {Numbers.Whole(level)} is not supported; Levels 1 to 3 are.";
            throw xml.Log.Failure(SbmlError.NotSupported, xml.Position, cause);
        }

        ReadRootChildren();
        var escaped = LeftoverEscapes.Decode(model);
        List<SbmlLayout> layouts = [.. extensions.SelectMany(extension => extension.Finish(model))];

        // A diagram that was worked out in full says what its names are, so nothing was guessed.
        if (escaped is not null && !layouts.Exists(layout => layout.IsComplete))
            LeftoverEscapes.Report(xml.Log, escaped.StoredName, escaped.Position, escaped.Id);
        return new DocumentContent(model, layouts, level, version);
    }

    private void ReadRootChildren()
    {
        var main = ReaderOf(model);
        foreach (var name in xml.Children())
        {
            if (name == "model" && !model.Position.IsKnown)
                main.Read();
            else if (name == "listOfModelDefinitions")
                xml.ReadEach("modelDefinition", ReadModelDefinition);
            else if (name != "notes")
                main.ReadOther(model);
        }
        if (!model.Position.IsKnown)
            xml.Log.Add(DiagnosticCode.NoModel, "The document has no model.");
    }

    /// <summary>A definition lives on only as the model of the layouts that it holds.</summary>
    private void ReadModelDefinition() => ReaderOf(new Network(source)).Read();

    private ModelReader ReaderOf(Network network) => new(new ElementReader(xml, network, level), extensions);
}
