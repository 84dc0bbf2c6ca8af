using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Xml;
using static SbmlTools.Markup.MeaningAnnotation;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// Writes the meaning annotation of one model: whatever a reader could not work out again from the SBML
/// and the layouts alone.
/// </summary>
internal sealed class MeaningWriter(SbmlFile file, Network model)
{
    private readonly Dictionary<SbmlMolecule, int> moleculeKeys = [];
    private readonly List<SbmlLayout> layouts = [];
    private readonly List<XElement?> layoutElements = [];

    /// <param name="layout">A layout that is being written.</param>
    /// <param name="layoutId">The id that it gets in the file.</param>
    /// <param name="ids">The ids that its glyphs get.</param>
    /// <param name="standIns">The ids of glyphs that are written only to satisfy the schema.</param>
    public void Describe(
        SbmlLayout layout,
        string layoutId,
        Dictionary<SbmlGlyph, string> ids,
        IReadOnlyList<string> standIns
    )
    {
        var glyphs = new GlyphMeaningWriter(file, layout, ids, DescribeEntity);
        layouts.Add(layout);
        layoutElements.Add(
            IfSaid(
                "layout",
                Attr("id", layoutId),
                Flag("complete", layout.IsComplete),
                Flag("auxiliary", layout.IsAuxiliary),
                Attr("standIns", standIns.Count > 0 ? string.Join(" ", standIns) : null),
                layout.Glyphs.Select(glyphs.Describe).ToList()
            )
        );
    }

    /// <summary>Null if there is nothing to say.</summary>
    public XElement? Finish()
    {
        var species = model.Species.FindAll(IsInFile);
        List<XElement?> elements =
        [
            .. model.Compartments.Where(IsInFile).Select(DescribeCompartment),
            .. species.Select(DescribeSpecies),
            .. species.SelectMany(complex => complex.GetAllComponents()).Select(DescribeMember),
            .. DescribeReactions(),
        ];

        // Molecules come first in the file, but only now is it known which are referred to.
        var molecules = moleculeKeys.Select(entry => DescribeMolecule(entry.Key, entry.Value));
        var root = ListOf(Namespace + RootName, [.. molecules, .. elements, .. layoutElements]);
        if (root is not null)
            RaiseVersionIfNeeded(root);
        return root;
    }

    /// <summary>Nothing, if the element would hold its id alone.</summary>
    public static XElement? IfSaid(string name, params object?[] content)
    {
        var element = Element(name, content);
        var hasMoreThanId = element.HasElements || element.FirstAttribute != element.LastAttribute;
        return hasMoreThanId ? element : null;
    }

    private bool IsInFile(SbmlElement element) => file.Of(element) is not null;

    private static XElement DescribeMolecule(SbmlMolecule molecule, int key) =>
        Element("molecule", Attr("key", key), Attr("id", molecule.Id), Documentation(molecule));

    private XElement? DescribeCompartment(SbmlCompartment compartment)
    {
        // Level 3 has no attribute for it.
        var outside = file.Level == 3 ? compartment.Outside : null;
        return IfSaid(
            "compartment",
            Attr("id", compartment.Id),
            DecodedName(compartment),
            Attr("outside", outside)
        );
    }

    private XElement? DescribeSpecies(SbmlSpecies species)
    {
        var followsFromTerm = species.Entity == Entity.Of(Sbo.ClassOf(species.SboTerm));
        return IfSaid(
            "species",
            Attr("id", species.Id),
            DecodedName(species),
            Attr("position", species.PositionToCompartment),
            followsFromTerm ? null : DescribeEntity(species.Entity)
        );
    }

    private XElement DescribeMember(SbmlSpecies member) =>
        Element(
            "member",
            Attr("id", member.Id),
            Attr("complex", member.ComplexId),
            Attr("position", member.PositionToCompartment),
            DescribeEntity(member.Entity),
            Documentation(member)
        );

    private IEnumerable<XElement?> DescribeReactions()
    {
        var withUndrawnGates = DrawnGates.NotShownIn(layouts, model).ToHashSet();
        foreach (var reaction in model.Reactions.Where(IsInFile))
        {
            // Level 3 makes every reaction say whether it is reversible, which would add arrowheads.
            var isReversibleByDefault =
                file.Level == 3 && reaction is { Reversible: true, StatesReversible: false };
            var beyondTerms = reaction.Modifiers.Where(modifier => modifier.Effect != EffectOfTerm(modifier));
            var controls = withUndrawnGates.Contains(reaction) ? reaction.Controls : [];
            yield return IfSaid(
                "reaction",
                Attr("id", reaction.Id),
                DecodedName(reaction),
                Unless("type", reaction.Interaction, Sbo.ProcessOf(reaction.SboTerm)),
                Flag("reversibleByDefault", isReversibleByDefault),
                beyondTerms.Select(DescribeModifier),
                controls.Select(ControlAnnotation.Write)
            );
        }
    }

    private Interaction EffectOfTerm(SbmlParticipant modifier) =>
        Sbo.EffectOf(file.Of(modifier)?.Get("sboTerm"));

    private static XElement DescribeModifier(SbmlParticipant modifier) =>
        Element("modifier", Attr("species", modifier.Species), Attr("effect", modifier.Effect));

    private XElement DescribeEntity(Entity entity)
    {
        if (entity.Molecule is not { } molecule)
            return Write(entity);
        moleculeKeys.TryAdd(molecule, moleculeKeys.Count + 1);
        return Write(entity, moleculeKeys[molecule]);
    }

    /// <summary>
    /// A decoded name counts only while the model still has the name that it was decoded from.
    /// </summary>
    private XAttribute?[] DecodedName(SbmlElement element)
    {
        var stored = file.Of(element)?.Attribute("name")?.Value;
        if (element.Name is null || element.Name == stored)
            return [];
        return [Attr("name", element.Name), Attr("for", stored)];
    }

    private static object?[] Documentation(SbmlElement element) =>
        [
            Attr("name", element.Name),
            element.Notes is { } notes ? Element("notes", notes) : null,
            element.CrossReferences().Select(DescribeReference),
        ];

    private static XElement DescribeReference(CrossReference reference) =>
        Element("reference", Attr("qualifier", reference.Qualifier), Attr("uri", reference.Uri));
}
