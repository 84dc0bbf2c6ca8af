using System.Xml.Linq;
using SbmlTools.Documents;
using SbmlTools.Files;
using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>One SBML file with the models that it defines or points to. Its XML is only ever read.</summary>
internal sealed class CompFile
{
    private readonly Dictionary<string, CompModel> modelsById = [];
    private readonly Dictionary<string, XElement> externalsById = [];

    public CompFile(XmlSource text, DocumentOrigin origin)
    {
        Root = text.LoadTree().Root!;
        Root.AddAnnotation(this);
        Origin = origin;
        Bytes = text.Bytes;

        Main = Root.Child("model") is { } main ? new CompModel(main, this) : null;
        if (Main is not null)
            Models.Add(Main);
        foreach (var definition in Root.Items("listOfModelDefinitions", "modelDefinition"))
            Models.Add(new CompModel(definition, this));
        Externals = [.. Root.Items("listOfExternalModelDefinitions", "externalModelDefinition")];

        foreach (var model in Models)
            modelsById.TryAdd(model.Id ?? "", model);
        foreach (var external in Externals)
            externalsById.TryAdd(external.Own("id") ?? "", external);
    }

    public XElement Root { get; }
    public DocumentOrigin Origin { get; }
    public byte[] Bytes { get; }
    public CompModel? Main { get; }

    /// <summary>The main model, and then the model definitions.</summary>
    public List<CompModel> Models { get; } = [];

    /// <summary>The external model definitions.</summary>
    public List<XElement> Externals { get; }

    /// <summary>Null for a document that does not use comp, of which only the root is read.</summary>
    public static CompFile? Open(Document document)
    {
        if (document.Level != 3)
            return null;
        var text = XmlModelSource.TextOf(document);
        var usesComp =
            document.Network.HasSubmodels
            || SbmlNamespaces.DeclaredFor(CompXml.PackageName, text) is not null;
        return usesComp ? new CompFile(text, document.Origin) : null;
    }

    public static CompFile Holding(XElement element) => element.Document!.Root!.Annotation<CompFile>()!;

    public CompModel? FindModel(string id) => modelsById.GetValueOrDefault(id);

    public XElement? FindExternal(string id) => externalsById.GetValueOrDefault(id);
}
