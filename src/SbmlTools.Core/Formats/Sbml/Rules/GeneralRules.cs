namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>The rules that many elements share, or that stand in where a level has none of its own.</summary>
internal static class GeneralRules
{
    public const int MissingAttribute = 1015;
    public const int WrongType = 1016;
    public const int UnknownElement = 10102;
    public const int AgainstSchema = 10103;
    public const int DuplicateId = 10301;
    public const int IdSyntax = 10310;
}
