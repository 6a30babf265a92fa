using System.Text;

namespace Recombination.Formats;

/// <summary>Splits a line of a table, with quotation marks as in CSV.</summary>
internal static class Cells
{
    /// <summary>The separator of a table with one column, which no line holds.</summary>
    public const char NoSeparator = '\n';

    /// <summary>The trimmed cells, or null if a quotation mark is left open. A space stands for any run of white space.</summary>
    public static List<string>? Split(string line, char separator)
    {
        var cells = new List<string>();
        var cell = new StringBuilder();
        bool isQuoted = false;
        bool mayQuote = true;
        char previous = separator;
        foreach (char c in separator == ' ' ? line.Replace('\t', ' ').Trim() : line)
        {
            if (c == '"' && mayQuote)
            {
                isQuoted = !isQuoted;
                cell.Append(isQuoted && previous == '"' ? "\"" : "");
            }
            else if (c != separator || isQuoted)
            {
                mayQuote = isQuoted || (mayQuote && c == ' ');
                cell.Append(c);
            }
            else if (separator != ' ' || previous != ' ')
            {
                cells.Add(cell.ToString().Trim());
                cell.Clear();
                mayQuote = true;
            }

            previous = c;
        }

        cells.Add(cell.ToString().Trim());
        return isQuoted ? null : cells;
    }
}
