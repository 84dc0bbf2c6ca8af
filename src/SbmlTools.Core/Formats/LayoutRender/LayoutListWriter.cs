using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// Puts layouts into an SBML file: as annotations in Level 2, and as the two packages in Level 3.
/// </summary>
internal sealed class LayoutListWriter(SbmlFile file, Conversion conversion)
{
    private const string LayoutPrefix = "layout";
    private const string RenderPrefix = "render";

    private static readonly XNamespace Level2Layout = LayoutDialect.Layout(2).Namespace;
    private static readonly XNamespace Level3Layout = LayoutDialect.Layout(3).Namespace;

    private readonly LayoutDialect layoutXml = LayoutDialect.Layout(file.Level);
    private readonly LayoutDialect renderXml = LayoutDialect.Render(file.Level);
    private readonly IdPool ids = file.NewIdPool();

    public static bool IsLayoutMarkup(XElement element) =>
        element.Name.LocalName is "listOfLayouts" or "layoutId";

    public static void Remove(SbmlFile file)
    {
        file.Remove(IsLayoutMarkup);
        file.Root.Attributes().Where(IsObsoleteDeclaration).Remove();
        file.Undeclare(Level2Layout);
        file.Undeclare(Level3Layout);
        file.Undeclare(LayoutDialect.Render(2).Namespace);
        file.Undeclare(LayoutDialect.Render(3).Namespace);
    }

    public static void Write(SbmlFile file, Conversion conversion) =>
        new LayoutListWriter(file, conversion).Write();

    /// <summary>
    /// Inside a Level 2 annotation, libSBML expects everything in the namespace of the layout.
    /// </summary>
    public static XName AnnotationName(SbmlFile file) =>
        (file.Level == 3 ? file.Core : Level2Layout) + "annotation";

    /// <summary>
    /// The declaration that would be written again stays where it is, so that a second conversion changes
    /// nothing.
    /// </summary>
    private static bool IsObsoleteDeclaration(XAttribute attribute)
    {
        if (!attribute.IsNamespaceDeclaration)
            return false;
        if (attribute.Value == Level3Layout.NamespaceName)
            return attribute.Name.LocalName != LayoutPrefix;
        return attribute.Value == Level2Layout.NamespaceName;
    }

    private void Write()
    {
        foreach (var layouts in conversion.Layouts.GroupBy(layout => layout.Network))
            AddToModel(layouts.Key, [.. layouts]);
        if (layoutXml.IsPackage)
        {
            DeclarePackage(LayoutPrefix, layoutXml.Namespace);
            DeclarePackage(RenderPrefix, renderXml.Namespace);
        }
    }

    private void DeclarePackage(string prefix, XNamespace uri)
    {
        file.Declare(prefix, uri);
        file.Root.SetAttributeValue(uri + "required", false);
    }

    /// <summary>The network is the file's main model, or one of its model definitions.</summary>
    private void AddToModel(Network network, List<SbmlLayout> layouts)
    {
        var model = network == file.Network ? file.Model : file.Of(network);
        if (model is null)
        {
            conversion.Log.Lost(
                DiagnosticCode.LayoutLoss,
                "The layouts of model definitions went with them",
                layouts.Select(layout => layout.Id)
            );
            return;
        }

        foreach (var participant in network.Reactions.SelectMany(reaction => reaction.Participants))
            KeepId(participant);
        var list = WriteList(network, layouts);
        if (layoutXml.IsPackage)
            model.Insert(list);
        else
            file.Annotate(model, list);
    }

    private XElement WriteList(Network network, List<SbmlLayout> layouts)
    {
        var meaning = new MeaningWriter(file, network);
        var writers = layouts.ConvertAll(layout => new LayoutWriter(file, layout, ids, conversion));
        var globalStyles = layouts.SelectMany(layout => layout.GlobalStyles).Distinct().ToList();
        var localStyles = layouts.SelectMany(layout => layout.LocalStyles);
        var styles = new RenderWriter(layoutXml, renderXml, [.. globalStyles, .. localStyles]);

        var elements = writers.ConvertAll(writer => writer.Write(styles, meaning));
        var globalList = styles.WriteList("listOfGlobalRenderInformation", globalStyles, writers[0].IdsFor);
        var annotation = XmlEditing.ListOf(
            AnnotationName(file),
            [meaning.Finish(), renderXml.IsPackage ? null : globalList]
        );
        return layoutXml.Element(
            "listOfLayouts",
            layoutXml.OwnDeclaration(),
            new XAttribute(XNamespace.Xmlns + "xsi", LayoutDialect.SchemaInstance.NamespaceName),
            annotation,
            elements,
            renderXml.IsPackage ? globalList : null
        );
    }

    /// <summary>Level 2 Version 1 has to keep the id of a species reference in an annotation.</summary>
    private void KeepId(SbmlParticipant participant)
    {
        if (participant.Id is not { } id || file.Of(participant) is not { } reference)
            return;
        if (reference.Attribute("id") is not null || !ids.TryTake(id))
            return;

        if (file.IsAtLeast(2, 2))
        {
            reference.SetAttributeValue("id", id);
            return;
        }
        var level2 = LayoutDialect.Layout(2);
        file.Annotate(reference, level2.Element("layoutId", level2.OwnDeclaration(), level2.Attr("id", id)));
    }
}
