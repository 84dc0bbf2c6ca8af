using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>Puts layouts into an SBML file: as annotations in Level 2, and as the two packages in Level 3.</summary>
internal static class LayoutListWriter
{
    public static void Remove(SbmlFile file)
    {
        file.Remove(e => e.Name.LocalName is "listOfLayouts" or "layoutId");
        foreach (var level in (int[])[2, 3])
        {
            // The declaration that would be written again stays where it is, so that a second conversion changes nothing.
            file.Root.Attributes()
                .Where(a => a.IsNamespaceDeclaration && a.Value == LayoutDialect.Layout(level).Namespace)
                .Where(a => level != 3 || a.Name.LocalName != "layout")
                .Remove();
            file.Undeclare(LayoutDialect.Layout(level).Namespace);
            file.Undeclare(LayoutDialect.Render(level).Namespace);
        }
    }

    public static void Write(SbmlFile file, Conversion conversion)
    {
        var (layout, render) = (LayoutDialect.Layout(file.Level), LayoutDialect.Render(file.Level));
        var ids = file.NewIdPool();
        foreach (var group in conversion.Layouts.GroupBy(l => l.Network))
        {
            if ((group.Key == file.Network ? file.Model : file.Of(group.Key)) is not { } model)
            {
                conversion.Log.Lost(
                    DiagnosticCode.LayoutLoss,
                    "The layouts of model definitions went with them",
                    group.Select(l => l.Id)
                );
                continue;
            }
            KeepParticipantIds(file, group.Key, ids);
            var meaning = new MeaningWriter(file, group.Key);
            var writers = group.Select(l => new LayoutWriter(file, l, ids, meaning, conversion)).ToList();
            var globals = group.SelectMany(l => l.GlobalStyles).Distinct().ToList();
            var styles = new RenderWriter(
                layout,
                render,
                [.. globals, .. group.SelectMany(l => l.LocalStyles)]
            );
            List<XElement> layouts = [.. writers.Select(w => w.Write(styles))];
            var globalList = styles.WriteList("listOfGlobalRenderInformation", globals, writers[0].IdsFor);
            var list = layout.Element(
                "listOfLayouts",
                // libSBML reads a Level 2 annotation on its own, and sees no declaration further up.
                layout.IsPackage
                    ? null
                    : new XAttribute("xmlns", layout.Namespace.NamespaceName),
                new XAttribute(XNamespace.Xmlns + "xsi", LayoutDialect.SchemaInstance.NamespaceName),
                XmlEditing.ListOf(
                    AnnotationName(file),
                    [meaning.Finish(), render.IsPackage ? null : globalList]
                ),
                layouts,
                render.IsPackage ? globalList : null
            );
            if (layout.IsPackage)
                model.Insert(list);
            else
                file.Annotate(model, list);
        }

        foreach (
            var (prefix, dialect) in layout.IsPackage
                ? [("layout", layout), ("render", render)]
                : Array.Empty<(string, LayoutDialect)>()
        )
        {
            file.Declare(prefix, dialect.Namespace);
            file.Root.SetAttributeValue(dialect.Namespace + "required", false);
        }
    }

    /// <summary>Inside a Level 2 annotation, libSBML expects everything in the namespace of the layout.</summary>
    public static XName AnnotationName(SbmlFile file) =>
        (file.Level == 3 ? file.Core : LayoutDialect.Layout(2).Namespace) + "annotation";

    /// <summary>Level 2 Version 1 has to keep the id of a species reference in an annotation.</summary>
    private static void KeepParticipantIds(SbmlFile file, Network network, IdPool ids)
    {
        var declared = network
            .Reactions.SelectMany(r => r.Participants)
            .Where(p => p.Id is not null && file.Of(p) is { } xml && xml.Attribute("id") is null);
        foreach (var participant in declared.Where(p => ids.TryTake(p.Id!)))
        {
            if (file.IsAtLeast(2, 2))
            {
                file.Of(participant)!.SetAttributeValue("id", participant.Id);
            }
            else
            {
                file.Annotate(
                    file.Of(participant)!,
                    new(
                        LayoutDialect.Layout(2).Namespace + "layoutId",
                        new XAttribute("xmlns", LayoutDialect.Layout(2).Namespace.NamespaceName),
                        XmlEditing.Attr("id", participant.Id)
                    )
                );
            }
        }
    }
}
