using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Pictures;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// Reads CellDesigner's annotations, versions 2.3 to 4.4, with or without the <c>extension</c> wrapper.
/// They are gathered in a <see cref="StoredMap"/>, and drawn once the whole model is known.
/// </summary>
internal sealed class CellDesignerExtension(DiagnosticLog log) : ISbmlExtension
{
    private static readonly Action<XmlCursor, string?> ReportUnread = CellDesignerXml.ReportUnread;

    private StoredMap? map;

    /// <summary>The namespace last accepted, which saves searching it again for each annotation.</summary>
    private string? knownNamespace;

    public bool TryRead(XmlCursor xml, Network model, object owner)
    {
        if (!ReferenceEquals(xml.Namespace, knownNamespace) && !CellDesignerXml.Owns(xml.Namespace))
            return false;
        knownNamespace = xml.Namespace;
        map ??= new StoredMap { Position = xml.Position };
        xml.OnUnread = ReportUnread;
        Read(xml, map, model, owner);
        xml.StopListening();
        return true;
    }

    public IReadOnlyList<SbmlLayout> Finish(Network model)
    {
        if (map is null)
            return [];
        new ModelResolver(map, model, log).Resolve();
        if (map.HasAnythingToDraw)
            return [new MapDrawing(map, model, log).Draw(), .. BlockDiagramDrawing.DrawAll(map, model, log)];
        if (map.Reactions.Values.Any(reaction => reaction.Reactants.Count > 0))
        {
            log.Add(
                DiagnosticCode.MissingGeometry,
                "The reactions have CellDesigner data, but the model's list of aliases is gone, "
                    + "so that map cannot be drawn.",
                map.Position
            );
        }
        return [];
    }

    private static void Read(XmlCursor xml, StoredMap map, Network model, object owner)
    {
        if (xml.Name == "extension")
        {
            foreach (var _ in xml.Children())
                Read(xml, map, model, owner);
            return;
        }
        switch (owner)
        {
            case Network:
                ReadModelPart(xml, map, model);
                break;
            case SbmlParticipant participant when xml.Name == "alias":
                map.ParticipantAliases.Add(new ParticipantAlias(participant, xml.Position, xml.Text()));
                break;
            case SbmlElement element when xml.Name == "name":
                ReadName(xml, map, element);
                break;
            case SbmlSpecies species:
                new SpeciesReader(xml, map, model.Source).ReadPart(species);
                break;
            case SbmlReaction reaction:
                ReadReactionPart(xml, map, reaction);
                break;
        }
    }

    private static void ReadName(XmlCursor xml, StoredMap map, SbmlElement element)
    {
        // Read even if SBML has the name too, or the element would be reported as unknown.
        var name = xml.Text();
        if (element.StoredName is null)
            map.Names[element] = name;
    }

    private static void ReadReactionPart(XmlCursor xml, StoredMap map, SbmlReaction reaction)
    {
        if (!map.Reactions.TryGetValue(reaction, out var stored))
        {
            stored = new StoredReaction(xml.Position);
            map.Reactions[reaction] = stored;
        }
        ReactionReader.ReadPart(xml, stored);
    }

    private static void ReadModelPart(XmlCursor xml, StoredMap map, Network model)
    {
        switch (xml.Name)
        {
            case "modelVersion":
                map.Position = xml.Position;
                map.Version = xml.Text();
                break;
            case "modelDisplay":
                map.Size = xml.Point("sizeX", "sizeY");
                break;
            case "listOfIncludedSpecies":
                xml.ReadEach("species", new SpeciesReader(xml, map, model.Source).ReadIncluded);
                break;
            case "listOfProteins" or "listOfGenes" or "listOfRNAs" or "listOfAntisenseRNAs":
                MoleculeReader.ReadList(xml, map, model.Source);
                break;
            case "listOfCompartmentAliases":
                xml.AddEach("compartmentAlias", map.Compartments, AliasReader.ReadCompartment);
                break;
            case "listOfComplexSpeciesAliases":
                xml.ReadEach("complexSpeciesAlias", map.Aliases, AliasReader.ReadSpecies);
                break;
            case "listOfSpeciesAliases":
                xml.ReadEach("speciesAlias", map.Aliases, AliasReader.ReadSpecies);
                break;
            case "listOfGroups":
                xml.AddEach("group", map.Groups, ReadGroup);
                break;
            case "listOfLayers":
                xml.AddEach("layer", map.Layers, LayerReader.Read);
                break;
            case "listOfBlockDiagrams":
                xml.AddEach("blockDiagram", map.BlockDiagrams, BlockDiagramReader.Read);
                break;
        }
    }

    private static CellDesignerGroup ReadGroup(XmlCursor xml) =>
        new(xml.Token("id") ?? "", XmlValues.SplitList(xml.Attribute("members"))) { Position = xml.Position };
}
