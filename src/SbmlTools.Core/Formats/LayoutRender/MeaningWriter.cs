using System.Xml.Linq;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Xml;
using static SbmlTools.Markup.MeaningAnnotation;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>Writes down whatever a reader could not work out again from the model and the layouts alone.</summary>
internal sealed class MeaningWriter(SbmlFile file, Network model)
{
    private readonly Dictionary<SbmlMolecule, int> molecules = [];
    private readonly List<XElement?> layouts = [];

    public void Describe(
        SbmlLayout layout,
        string layoutId,
        Dictionary<SbmlGlyph, string> ids,
        IReadOnlyList<string> standIns
    )
    {
        var texts = layout.ByParent(GlyphKind.Text);
        var styles = new StyleSheet(layout, null);
        layouts.Add(
            IfSaid(
                "layout",
                Attr("id", layoutId),
                Flag("complete", layout.IsComplete),
                Flag("auxiliary", layout.IsAuxiliary),
                Attr("standIns", standIns.Count > 0 ? string.Join(" ", standIns) : null),
                layout
                    .Glyphs.Select(g =>
                        Describe(
                            g,
                            layout,
                            ids,
                            texts[g].FirstOrDefault()?.Label,
                            styles.Find(g)?.Look.Underline == true
                        )
                    )
                    .ToList()
            )
        );
    }

    public XElement? Finish()
    {
        List<XElement?> elements =
        [
            .. model
                .Compartments.Where(IsInFile)
                .Select(c =>
                    IfSaid(
                        "compartment",
                        Attr("id", c.Id),
                        NameOf(c),
                        Attr("outside", file.Level == 3 ? c.Outside : null)
                    )
                ),
            .. model
                .Species.Where(IsInFile)
                .Select(s =>
                    IfSaid(
                        "species",
                        Attr("id", s.Id),
                        NameOf(s),
                        Attr("position", s.PositionToCompartment),
                        s.Entity == Entity.Of(Sbo.ClassOf(s.SboTerm)) ? null : Describe(s.Entity)
                    )
                ),
            .. model
                .Species.Where(IsInFile)
                .SelectMany(s => s.GetAllComponents())
                .Select(s =>
                    Element(
                        "member",
                        Attr("id", s.Id),
                        Attr("complex", s.ComplexId),
                        Attr("position", s.PositionToCompartment),
                        Describe(s.Entity),
                        Documentation(s)
                    )
                ),
            .. model
                .Reactions.Where(IsInFile)
                .Select(r =>
                    IfSaid(
                        "reaction",
                        Attr("id", r.Id),
                        NameOf(r),
                        Unless("type", r.Interaction, Sbo.ProcessOf(r.SboTerm)),
                        // Level 3 makes every reaction say whether it is reversible, which would give the default style more arrowheads.
                        Flag(
                            "reversibleByDefault",
                            r is { Reversible: true, StatesReversible: false } && file.Level == 3
                        ),
                        r.Modifiers.Where(m => m.Effect != Sbo.EffectOf(file.Of(m)?.Get("sboTerm")))
                            .Select(m =>
                                Element("modifier", Attr("species", m.Species), Attr("effect", m.Effect))
                            )
                            .ToList()
                    )
                ),
        ];
        return ListOf(
            Namespace + RootName,
            [
                .. molecules.Select(m =>
                    Element("molecule", Attr("key", m.Value), Attr("id", m.Key.Id), Documentation(m.Key))
                ),
                .. elements,
                .. layouts,
            ]
        );
    }

    private bool IsInFile(SbmlElement element) => file.Of(element) is not null;

    private XElement? Describe(
        SbmlGlyph glyph,
        SbmlLayout layout,
        Dictionary<SbmlGlyph, string> ids,
        string? text,
        bool isUnderlined
    )
    {
        var (meaning, element) = (glyph.Meaning, model.Find(glyph.ModelId));
        var isNode = glyph.TypedKind is not (GlyphKind.Link or GlyphKind.Text);
        var isDerived = layout is { TypedFormat: DiagramFormat.SbmlLayout, IsComplete: false };
        return IfSaid(
            "glyph",
            Attr("id", ids[glyph]),
            Attr(
                "shows",
                isNode && element is SbmlSpecies { ComplexId: not null } or SbmlSpecies { Qualitative: true }
                    ? element.Id
                    : null
            ),
            Attr(
                "label",
                isNode
                && glyph.Label
                    != (
                        text
                        ?? (
                            element is SbmlSpecies { ComplexId: not null } || file.Of(element) is not null
                                ? element!.Label
                                : null
                        )
                    )
                    ? glyph.Label
                    : null
            ),
            Attr("in", isNode && glyph is { IsPart: false, Parent: { } parent } ? ids[parent] : null),
            Attr(
                "target",
                glyph
                    is {
                        Parent.TypedKind: GlyphKind.Reaction,
                        Target: { TypedKind: not GlyphKind.Species } target
                    }
                    ? ids[target]
                    : null
            ),
            Attr("via", meaning.Via is { } gate ? ids[gate] : null),
            Flag("underline", isUnderlined),
            Unless(
                "interaction",
                meaning.Interaction,
                isDerived ? meaning.Interaction
                    : element is SbmlReaction reaction && isNode ? reaction.Interaction
                    : default
            ),
            Write(meaning),
            !isDerived && meaning.Entity is { } entity && entity != (element as SbmlSpecies)?.Entity
                ? Describe(entity)
                : null
        );
    }

    private XElement Describe(Entity entity)
    {
        if (entity.Molecule is not { } molecule)
            return Write(entity);
        molecules.TryAdd(molecule, molecules.Count + 1);
        return Write(entity, molecules[molecule]);
    }

    /// <summary>A decoded name counts only while the model still has the name that it was decoded from.</summary>
    private XAttribute?[]? NameOf(SbmlElement element) =>
        file.Of(element)?.Attribute("name")?.Value is var stored
        && element.Name != stored
        && element.Name is not null
            ? [Attr("name", element.Name), Attr("for", stored)]
            : null;

    private static object?[] Documentation(SbmlElement element) =>
        [
            Attr("name", element.Name),
            element.Notes is { } notes ? Element("notes", notes) : null,
            element
                .CrossReferences()
                .Select(r => Element("reference", Attr("qualifier", r.Qualifier), Attr("uri", r.Uri))),
        ];

    /// <summary>Nothing, if the element would hold its id alone.</summary>
    private static XElement? IfSaid(string name, params object?[] content) =>
        Element(name, content) is var element
        && (element.HasElements || element.FirstAttribute != element.LastAttribute)
            ? element
            : null;
}
