using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Markup;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Holds a document against the validation rules of SBML core, fbc, groups, qual and comp, under libSBML's
/// numbers. One pass over the file checks its form against the schema tables and gathers each model's
/// components. The rules that relate one component to another then work on those.
/// </summary>
internal static class SbmlRules
{
    public static void Validate(Document document, DiagnosticLog log, CancellationToken cancellation)
    {
        var (xml, lines) = XmlModelSource.TextOf(document).ScanAgain();
        var rootChecks = new RootChecks(xml, document, log);
        var report = new RuleReport(log, rootChecks.FindSpecifications());
        var root = new ComponentTable(xml.Texts).Add(
            Schema.For(report.Followed)["sbml"],
            "sbml",
            parent: null,
            lines.At(xml.NameOffset)
        );
        rootChecks.Check(root, report);

        var structure = new StructureChecks(xml, lines, rootChecks.Namespaces, report, cancellation);
        structure.Walk(root);
        new IdChecks(report).Run(structure.Outside, structure.Models);
        foreach (var model in structure.Models)
        {
            foreach (var check in ChecksOf(model, report))
            {
                cancellation.ThrowIfCancellationRequested();
                check();
            }
        }
    }

    private static Action[] ChecksOf(ModelIndex model, RuleReport report) =>
        [
            new ReferenceChecks(model, report).Run,
            new UnitChecks(model, report).Run,
            new CompartmentChecks(model, report).Run,
            new SpeciesChecks(model, report).Run,
            new ReactionChecks(model, report).Run,
            new AssignmentChecks(model, report).Run,
            new Level1FormulaChecks(model, report).Run,
            new FunctionChecks(model, report).Run,
            new FormulaChecks(model, report).Run,
            new AlgebraicChecks(model, report).Run,
            new DependencyChecks(model, report).Run,
            new FbcChecks(model, report).Run,
            new GroupsChecks(model, report).Run,
            new QualChecks(model, report).Run,
            new PointerChecks(model, report).Run,
        ];
}
