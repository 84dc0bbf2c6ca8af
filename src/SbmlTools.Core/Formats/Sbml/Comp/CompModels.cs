using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>What <see cref="SbmlFormat"/> does with a model that is made of other models.</summary>
internal static class CompModels
{
    /// <summary>Null for a document that does not use comp, or has no model.</summary>
    /// <exception cref="SbmlException">The model cannot be flattened.</exception>
    public static byte[]? Flatten(Document document, DiagnosticLog log, CancellationToken cancellation)
    {
        if (CompFile.Open(document) is not { Main: { } main } file)
            return null;
        try
        {
            var flattener = new Flattener(main, new ModelLibrary(file, cancellation), cancellation);
            var bytes = flattener.Write(log);
            if (flattener.DanglingReferences().FirstOrDefault() is { } dangling)
                throw dangling;
            return bytes;
        }
        catch (CompException breach)
        {
            var isHere = CompFile.Holding(breach.Element) == file;
            var position = isHere ? breach.Element.Position() : default;
            throw document.Origin.NewLog().Failure(breach.Error, position, breach.MessageFor(file));
        }
    }

    /// <summary>
    /// The submodels, ports and replacements of all the file's models, as the file states them.
    /// </summary>
    public static Composition ReadComposition(Document document)
    {
        if (CompFile.Open(document) is not { } file)
            return Composition.None;
        return new Composition(
            ReadAll(model => model.Submodels, ReadSubmodel),
            ReadAll(model => model.Ports, ReadPort),
            ReadAll(model => model.Replacements, ReadReplacement)
        );

        SbmlList<T> ReadAll<T>(
            Func<CompModel, List<XElement>> elementsOf,
            Func<XElement, CompModel, T> read
        ) => file.Models.SelectMany(elementsOf, (model, element) => read(element, model)).ToSbmlList();
    }

    private static SbmlSubmodel ReadSubmodel(XElement submodel, CompModel model)
    {
        var modelRef = submodel.Own("modelRef") ?? "";
        return new SbmlSubmodel
        {
            Id = submodel.Own("id") ?? "",
            Name = submodel.Own("name"),
            Definition = modelRef,
            Source = model.File.FindExternal(modelRef)?.Own("source"),
            TimeConversionFactor = submodel.Own("timeConversionFactor"),
            ExtentConversionFactor = submodel.Own("extentConversionFactor"),
            Deletions = submodel.Deletions().Select(deletion => ReadDeletion(deletion, model)).ToSbmlList(),
            Model = model.Id,
            Path = model.File.Origin.Path,
        };
    }

    private static SbmlDeletion ReadDeletion(XElement deletion, CompModel model) =>
        new()
        {
            Id = deletion.Own("id"),
            Name = deletion.Own("name"),
            Submodel = deletion.Parent!.Parent!.Own("id") ?? "",
            Target = TargetOf(deletion),
            Model = model.Id,
            Path = model.File.Origin.Path,
        };

    private static SbmlPort ReadPort(XElement port, CompModel model) =>
        new()
        {
            Id = port.Own("id") ?? "",
            Name = port.Own("name"),
            Target = TargetOf(port),
            Model = model.Id,
            Path = model.File.Origin.Path,
        };

    private static SbmlReplacement ReadReplacement(XElement replacement, CompModel model) =>
        new()
        {
            ElementId = replacement.Owner().Own("id") ?? replacement.Owner().Describe(),
            Kind = replacement.IsComp("replacedBy") ? "ReplacedBy" : "Replaces",
            Submodel = replacement.Own("submodelRef") ?? "",
            Target = TargetOf(replacement),
            ConversionFactor = replacement.Own("conversionFactor"),
            Model = model.Id,
            Path = model.File.Origin.Path,
        };

    /// <summary>The steps of a reference, such as "inner/port:out".</summary>
    private static string TargetOf(XElement reference)
    {
        List<string> steps = [];
        for (var step = reference; step is not null; step = step.NextStep())
            steps.Add(NameOfStep(step));
        return string.Join("/", steps);
    }

    private static string NameOfStep(XElement step)
    {
        if (step.Own("portRef") is { } port)
            return $"port:{port}";
        if (step.Own("unitRef") is { } unit)
            return $"unit:{unit}";
        if (step.Own("metaIdRef") is { } metaId)
            return $"metaid:{metaId}";
        if (step.Own("deletion") is { } deletion)
            return $"deletion:{deletion}";
        return step.Own("idRef") ?? "";
    }
}
