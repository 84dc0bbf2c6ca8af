namespace SbmlTools;

public enum DocumentFormat
{
    Sbml,
    Inoh,
    Sbgn,
}
