using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Xml;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Markup;

/// <summary>This library's own annotation, for what SBML Layout and SBGN-ML have no words for. docs/meaning-annotation.md defines it.</summary>
internal static class MeaningAnnotation
{
    public const string RootName = "meaning";

    private const string Stem = "urn:sbmltools:meaning:";

    public static XNamespace Namespace { get; } = Stem + "1";

    public static bool Is(XmlCursor xml)
    {
        if (xml.Name != RootName || !xml.Namespace.StartsWith(Stem, StringComparison.Ordinal))
            return false;
        if (xml.Namespace != Namespace.NamespaceName)
        {
            xml.Log.AddOnce(
                DiagnosticCode.UnknownElement,
                "The annotation of classes and states is from a later SbmlTools and was not read.",
                xml.Position
            );
        }
        return xml.Namespace == Namespace.NamespaceName;
    }

    public static XElement Element(string name, params object?[] content) => new(Namespace + name, content);

    public static XAttribute? Flag(string name, bool value) => value ? new(name, true) : null;

    public static XAttribute? Unless<T>(string name, T value, T usual = default)
        where T : struct, Enum => value.Equals(usual) ? null : Attr(name, value);

    public static XElement Write(Entity entity, int? moleculeKey = null) =>
        Element(
            "entity",
            Attr("class", entity.Class),
            Attr("molecule", moleculeKey),
            Unless("proteinType", entity.ProteinType),
            Attr("multimer", entity.Multimer > 1 ? entity.Multimer : null),
            Flag("hypothetical", entity.Hypothetical),
            Attr("state", entity.StructuralState),
            entity.Residues.Select(r =>
                Element(
                    "residue",
                    Attr("id", r.ResidueId),
                    Attr("name", r.Residue),
                    Attr("state", r.State),
                    Attr("angle", r.Angle)
                )
            ),
            entity.Regions.Select(r =>
                Element(
                    "region",
                    Attr("id", r.Id),
                    Attr("name", r.Name),
                    Attr("type", r.Kind),
                    Attr("position", r.Position),
                    Attr("size", r.Size),
                    Flag("active", r.Active)
                )
            )
        );

    /// <summary>All but the entity and the interaction, which the caller writes only where they cannot be derived.</summary>
    public static object?[] Write(GlyphMeaning meaning) =>
        [
            Attr("gate", meaning.Gate),
            Flag("active", meaning.Active),
            Flag("clone", meaning.IsClone),
            Unless("view", meaning.View),
            Attr("stateAngle", meaning.StateAngle),
            Unless("shape", meaning.Shape),
            Attr("wall", meaning.WallThickness),
            Attr("innerLine", meaning.InnerLineWidth),
            Unless("figure", meaning.Figure),
            Unless("pointing", meaning.Pointing),
            Attr("layer", meaning.Layer),
            Attr("group", meaning.Group),
            meaning.InfoUnits.Select(unit =>
                Element("info", Attr("text", unit.Text), Attr("angle", unit.Angle))
            ),
            meaning.Scripts.Select(run =>
                Element(
                    "script",
                    Attr("start", run.Start),
                    Attr("length", run.Length),
                    Flag("raised", run.IsRaised)
                )
            ),
        ];

    public static Entity ReadEntity(XmlCursor xml, Dictionary<string, SbmlMolecule>? molecules)
    {
        List<SbmlModification> residues = [];
        List<SbmlRegion> regions = [];
        var entity = new Entity(xml.Keyword<SpeciesClass>("class") ?? default)
        {
            Molecule = molecules?.GetValueOrDefault(xml.Token("molecule") ?? ""),
            ProteinType = xml.Keyword<ProteinType>("proteinType") ?? default,
            Multimer = Math.Max(1, xml.Integer("multimer") ?? 1),
            Hypothetical = xml.Flag("hypothetical") ?? false,
            StructuralState = xml.Attribute("state"),
            Residues = residues,
            Regions = regions,
        };
        foreach (var child in xml.Children())
        {
            var (id, name) = (xml.Token("id") ?? "", xml.Attribute("name"));
            if (child == "residue")
            {
                residues.Add(
                    new(id, name, xml.Attribute("state") ?? SbmlModification.Empty)
                    {
                        Angle = xml.Coordinate("angle"),
                    }
                );
            }
            else if (child == "region")
            {
                regions.Add(
                    new(id, name, xml.Keyword<RegionKind>("type") ?? default)
                    {
                        Position = xml.Coordinate("position") ?? 0,
                        Size = xml.Coordinate("size") ?? 0,
                        Active = xml.Flag("active") ?? false,
                    }
                );
            }
        }
        return entity;
    }

    public static GlyphMeaning ReadMeaning(XmlCursor xml, Dictionary<string, SbmlMolecule>? molecules = null)
    {
        List<InfoUnit> units = [];
        List<ScriptRun> scripts = [];
        var meaning = new GlyphMeaning
        {
            Interaction = xml.Keyword<Interaction>("interaction") ?? default,
            Gate = xml.Keyword<LogicGate>("gate"),
            Active = xml.Flag("active") ?? false,
            IsClone = xml.Flag("clone") ?? false,
            View = xml.Keyword<GlyphView>("view") ?? default,
            StateAngle = xml.Coordinate("stateAngle"),
            Shape = xml.Keyword<CompartmentShape>("shape") ?? default,
            WallThickness = xml.Coordinate("wall"),
            InnerLineWidth = xml.Coordinate("innerLine"),
            Figure = xml.Keyword<Figure>("figure") ?? default,
            Pointing = xml.Keyword<Side>("pointing") ?? default,
            Layer = xml.Attribute("layer"),
            Group = xml.Token("group"),
            InfoUnits = units,
            Scripts = scripts,
        };
        foreach (var child in xml.Children())
        {
            if (child == "entity")
            {
                meaning = meaning with { Entity = ReadEntity(xml, molecules) };
            }
            else if (child == "info")
            {
                units.Add(new(xml.Attribute("text") ?? "", xml.Coordinate("angle") ?? OutlineAngle.Top));
            }
            else if (child == "script")
            {
                scripts.Add(
                    new(xml.Integer("start") ?? 0, xml.Integer("length") ?? 0, xml.Flag("raised") ?? false)
                );
            }
        }
        return meaning;
    }
}
