using System.Xml.Linq;
using SbmlTools.Files;
using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>
/// Finds the model that a submodel is made from, in its own file or in an external one. Each file is read
/// once, and only from the folder or the archive of the document at which the search began.
/// </summary>
internal sealed class ModelLibrary
{
    private const string FileScheme = "file:";

    private readonly CancellationToken cancellation;
    private readonly DocumentFolder folder;
    private readonly Dictionary<DocumentOrigin, CompFile> files = [];
    private readonly Dictionary<XElement, CompModel> externalModels = [];

    public ModelLibrary(CompFile home, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        folder = new DocumentFolder(home.Origin, cancellation);
        files[home.Origin with { IsDerived = false }] = home;
    }

    /// <exception cref="CompException">There is no such model, or it cannot be read.</exception>
    public CompModel ModelOf(XElement submodel)
    {
        if (submodel.Own("modelRef") is not { } id)
        {
            var lack = $"The {submodel.Describe()} does not say which model it is made from. Add a modelRef.";
            throw new CompException(CompRule.SubmodelHasIdAndModel, submodel, lack);
        }

        var file = CompFile.Holding(submodel);
        if (file.FindModel(id) is { } model)
            return model;
        if (file.FindExternal(id) is { } external)
            return ModelOfExternal(external);
        var message =
            $"The {submodel.Describe()} is made from the model '{id}', which the file does not define.";
        throw new CompException(CompRule.ModelExists, submodel, message);
    }

    /// <summary>
    /// An external definition may name another, so this follows them until one names a model.
    /// </summary>
    /// <exception cref="CompException">There is no such model, or it cannot be read.</exception>
    public CompModel ModelOfExternal(XElement first)
    {
        if (externalModels.TryGetValue(first, out var known))
            return known;

        HashSet<XElement> followed = [];
        var external = first;
        while (followed.Add(external))
        {
            var file = FileOf(external);
            var id = external.Own("modelRef");
            if ((id is null ? file.Main : file.FindModel(id)) is { } model)
                return externalModels[first] = model;
            external = file.FindExternal(id ?? "") ?? throw NoSuchModel(external, id);
        }
        var message = $"The {first.Describe()} leads from file to file in a circle, and never to a model.";
        throw new CompException(CompRule.SourcesFormNoCycle, first, message);
    }

    /// <exception cref="CompException">The file cannot be read, or may not be.</exception>
    public CompFile FileOf(XElement external)
    {
        if (external.Own("source") is not { } source)
        {
            var lack = $"The {external.Describe()} does not say which file it is in. Add a source.";
            throw new CompException(CompRule.SourceIsGiven, external, lack);
        }

        try
        {
            var origin = folder.Locate(PathIn(source), CompFile.Holding(external).Origin);
            if (!files.TryGetValue(origin, out var file))
                file = files[origin] = Read(origin);
            RequireLevel3(file, external);
            return file;
        }
        catch (SbmlException failure)
        {
            var message = $"The external model '{source}' was not read. {failure.Message}";
            throw new CompException(CompRule.SourceCanBeRead, external, message) { Error = failure.Error };
        }
    }

    /// <summary>
    /// A source is a URI, and programs write "file:name.xml" for a file beside the document.
    /// </summary>
    private static string PathIn(string source)
    {
        if (!source.StartsWith(FileScheme, StringComparison.OrdinalIgnoreCase))
            return source;
        var path = source.Substring(FileScheme.Length);
        var hasEmptyHost = path.StartsWith("///", StringComparison.Ordinal);
        return hasEmptyHost ? path.Substring("//".Length) : path;
    }

    private static void RequireLevel3(CompFile file, XElement external)
    {
        if (file.Root.Name.LocalName == "sbml" && file.Root.Get("level") == "3")
            return;
        var message = $"The external model '{external.Own("source")}' is not SBML Level 3, as it has to be.";
        throw new CompException(CompRule.SourceIsLevel3, external, message);
    }

    private static CompException NoSuchModel(XElement external, string? id)
    {
        var source = external.Own("source");
        if (id is null)
            return new(CompRule.SourceHasModel, external, $"The file '{source}' has no main model.");
        return new(CompRule.SourceHasNamedModel, external, $"The file '{source}' has no model '{id}'.");
    }

    private CompFile Read(DocumentOrigin origin)
    {
        // A first pass finds the faults and the excessive nesting that loading a tree would stumble on.
        var text = XmlFile.Read(folder.Read(origin), origin.NewLog(), (source, _) => source, cancellation);
        return new CompFile(text, origin);
    }
}
