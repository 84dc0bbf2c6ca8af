using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Xml;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Markup;

/// <summary>
/// This library's own annotation, for what SBML Layout and SBGN-ML have no words for.
/// docs/meaning-annotation.md defines it. This is the part that the two formats share.
/// </summary>
internal static class MeaningAnnotation
{
    public const string RootName = "meaning";

    private const string Stem = "urn:sbmltools:meaning:";
    private const string Version1 = Stem + "1";
    private const string Version2 = Stem + "2";

    /// <summary>Elements are built in version 1. See <see cref="RaiseVersionIfNeeded"/>.</summary>
    public static XNamespace Namespace { get; } = Version1;

    /// <summary>Whether the cursor is on the annotation, in a version that can be read.</summary>
    public static bool Is(XmlCursor xml)
    {
        if (xml.Name != RootName || !xml.Namespace.StartsWith(Stem, StringComparison.Ordinal))
            return false;
        if (xml.Namespace is Version1 or Version2)
            return true;

        const string Message =
            "The annotation of classes and states is from a later SbmlTools and was not read.";
        xml.Log.AddOnce(DiagnosticCode.UnknownElement, Message, xml.Position);
        return false;
    }

    /// <summary>
    /// An annotation has the oldest version that can hold it, so that older releases read as many as they
    /// can.
    /// </summary>
    public static void RaiseVersionIfNeeded(XElement root)
    {
        if (!root.Descendants(Namespace + ControlAnnotation.ElementName).Any())
            return;
        foreach (var element in root.DescendantsAndSelf())
            element.Name = XName.Get(element.Name.LocalName, Version2);
    }

    public static XElement Element(string name, params object?[] content) => new(Namespace + name, content);

    /// <summary>An attribute that is written only when it is true.</summary>
    public static XAttribute? Flag(string name, bool value) => value ? new XAttribute(name, true) : null;

    /// <summary>An attribute that is written only when it is not the usual value.</summary>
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
            entity.Residues.Select(WriteResidue),
            entity.Regions.Select(WriteRegion)
        );

    /// <summary>
    /// All but the entity and the interaction, which the caller writes only where they cannot be derived.
    /// </summary>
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
            meaning.InfoUnits.Select(WriteInfoUnit),
            meaning.Scripts.Select(WriteScript),
        ];

    /// <param name="xml">The cursor, on an entity.</param>
    /// <param name="molecules">
    /// The molecules read so far, by their keys. Null in a format that has none.
    /// </param>
    public static Entity ReadEntity(XmlCursor xml, Dictionary<string, SbmlMolecule>? molecules)
    {
        List<SbmlModification> residues = [];
        List<SbmlRegion> regions = [];
        var entity = new Entity(xml.Keyword<SpeciesClass>("class") ?? SpeciesClass.Unspecified)
        {
            Molecule = molecules?.GetValueOrDefault(xml.Token("molecule") ?? ""),
            ProteinType = xml.Keyword<ProteinType>("proteinType") ?? ProteinType.Generic,
            Multimer = Math.Max(1, xml.Integer("multimer") ?? 1),
            Hypothetical = xml.Flag("hypothetical") ?? false,
            StructuralState = xml.Attribute("state"),
            Residues = residues,
            Regions = regions,
        };
        foreach (var child in xml.Children())
        {
            if (child == "residue")
                residues.Add(ReadResidue(xml));
            else if (child == "region")
                regions.Add(ReadRegion(xml));
        }
        return entity;
    }

    public static GlyphMeaning ReadMeaning(XmlCursor xml, Dictionary<string, SbmlMolecule>? molecules = null)
    {
        List<InfoUnit> units = [];
        List<ScriptRun> scripts = [];
        var meaning = ReadMeaningAttributes(xml) with { InfoUnits = units, Scripts = scripts };
        foreach (var child in xml.Children())
        {
            if (child == "entity")
                meaning = meaning with { Entity = ReadEntity(xml, molecules) };
            else if (child == "info")
                units.Add(ReadInfoUnit(xml));
            else if (child == "script")
                scripts.Add(ReadScript(xml));
        }
        return meaning;
    }

    private static GlyphMeaning ReadMeaningAttributes(XmlCursor xml) =>
        new()
        {
            Interaction = xml.Keyword<Interaction>("interaction") ?? Interaction.Unspecified,
            Gate = xml.Keyword<LogicGate>("gate"),
            Active = xml.Flag("active") ?? false,
            IsClone = xml.Flag("clone") ?? false,
            View = xml.Keyword<GlyphView>("view") ?? GlyphView.Usual,
            StateAngle = xml.Coordinate("stateAngle"),
            Shape = xml.Keyword<CompartmentShape>("shape") ?? CompartmentShape.Square,
            WallThickness = xml.Coordinate("wall"),
            InnerLineWidth = xml.Coordinate("innerLine"),
            Figure = xml.Keyword<Figure>("figure") ?? Figure.None,
            Pointing = xml.Keyword<Side>("pointing") ?? default,
            Layer = xml.Attribute("layer"),
            Group = xml.Token("group"),
        };

    private static XElement WriteResidue(SbmlModification residue) =>
        Element(
            "residue",
            Attr("id", residue.ResidueId),
            Attr("name", residue.Residue),
            Attr("state", residue.State),
            Attr("angle", residue.Angle)
        );

    private static SbmlModification ReadResidue(XmlCursor xml)
    {
        var state = xml.Attribute("state") ?? SbmlModification.Empty;
        return new SbmlModification(xml.Token("id") ?? "", xml.Attribute("name"), state)
        {
            Angle = xml.Coordinate("angle"),
        };
    }

    private static XElement WriteRegion(SbmlRegion region) =>
        Element(
            "region",
            Attr("id", region.Id),
            Attr("name", region.Name),
            Attr("type", region.Kind),
            Attr("position", region.Position),
            Attr("size", region.Size),
            Flag("active", region.Active)
        );

    private static SbmlRegion ReadRegion(XmlCursor xml)
    {
        var kind = xml.Keyword<RegionKind>("type") ?? RegionKind.ModificationSite;
        return new SbmlRegion(xml.Token("id") ?? "", xml.Attribute("name"), kind)
        {
            Position = xml.Coordinate("position") ?? 0,
            Size = xml.Coordinate("size") ?? 0,
            Active = xml.Flag("active") ?? false,
        };
    }

    private static XElement WriteInfoUnit(InfoUnit unit) =>
        Element("info", Attr("text", unit.Text), Attr("angle", unit.Angle));

    private static InfoUnit ReadInfoUnit(XmlCursor xml) =>
        new(xml.Attribute("text") ?? "", xml.Coordinate("angle") ?? OutlineAngle.Top);

    private static XElement WriteScript(ScriptRun run) =>
        Element("script", Attr("start", run.Start), Attr("length", run.Length), Flag("raised", run.IsRaised));

    private static ScriptRun ReadScript(XmlCursor xml) =>
        new(xml.Integer("start") ?? 0, xml.Integer("length") ?? 0, xml.Flag("raised") ?? false);
}
