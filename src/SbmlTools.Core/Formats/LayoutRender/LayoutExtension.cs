using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Styles;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// Reads SBML Layout and Render, as a Level 2 annotation, as Level 3 packages, or as any mix of the two.
/// </summary>
internal sealed class LayoutExtension(DiagnosticLog log) : ISbmlExtension
{
    private readonly List<LayoutList> lists = [];

    public bool TryRead(XmlCursor xml, Network model, object owner)
    {
        switch (xml.Name)
        {
            case "layoutId" when owner is SbmlParticipant participant:
                participant.Id ??= xml.Token("id");
                return true;
            case "listOfLayouts" when owner is Network:
                lists.Add(ReadList(xml, model));
                return true;
            default:
                return false;
        }
    }

    public IReadOnlyList<SbmlLayout> Finish(Network model)
    {
        var statedIds = lists.SelectMany(list => list.Layouts).Select(layout => layout.Id).OfType<string>();
        var madeUpIds = new IdPool(statedIds);
        List<SbmlLayout> layouts = [];
        foreach (var list in lists)
        {
            list.Meaning?.ApplyTo(list.Model);
            var localStyles = list.Layouts.SelectMany(layout => layout.Styles);
            OldTextAnchors.Modernize([.. list.GlobalStyles, .. localStyles], log);
            foreach (var stored in list.Layouts)
                layouts.Add(Resolve(stored, list, madeUpIds));
        }
        return layouts;
    }

    private SbmlLayout Resolve(StoredLayout stored, LayoutList list, IdPool madeUpIds)
    {
        if (stored.Id is null)
            log.Add(DiagnosticCode.MissingId, "A layout has no id; one was made up.", stored.Position);
        var id = stored.Id ?? madeUpIds.Take("layout");

        var meaning = list.Meaning?.Of(stored.Id);
        meaning?.RemoveStandIns(stored);
        var glyphs = new GlyphResolver(stored, list.Model, meaning, log).Resolve();
        var layout = new SbmlLayout(id, DiagramFormat.SbmlLayout, list.Model, glyphs)
        {
            Name = stored.Name,
            Position = stored.Position,
            StatedSize = stored.Size,
            Depth = stored.Depth,
            LocalStyles = stored.Styles,
            GlobalStyles = list.GlobalStyles,
        };
        meaning?.ApplyTo(layout);

        LayoutGeometry.Repair(layout, log);
        layout.HigherZIsInFront = ZOrder.IsStackingOrder(layout);
        new RenderReferences(layout, log).Check();
        return layout;
    }

    private static LayoutList ReadList(XmlCursor xml, Network model)
    {
        var list = new LayoutList(model);
        ReadListChildren(xml, list);
        return list;
    }

    private static void ReadListChildren(XmlCursor xml, LayoutList list)
    {
        foreach (var name in xml.Children())
        {
            if (name == "layout")
                list.Layouts.Add(new LayoutReader(xml).Read());
            else if (name == "annotation")
                ReadListChildren(xml, list);
            else if (RenderReader.IsList(name))
                list.GlobalStyles.AddRange(new RenderReader(xml).ReadList());
            else if (MeaningAnnotation.Is(xml))
                list.Meaning = MeaningReader.Read(xml, list.Model.Source);
        }
    }

    private sealed class LayoutList(Network model)
    {
        public Network Model { get; } = model;
        public List<StoredLayout> Layouts { get; } = [];
        public List<RenderInformation> GlobalStyles { get; } = [];
        public MeaningReader? Meaning { get; set; }
    }
}
