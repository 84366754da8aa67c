"""Saves rows and lines in the formats that orders come in."""

import io
import zipfile
from html import escape

import openpyxl
import xlwt
from reportlab.pdfgen import canvas

ERRORS = {"#N/A", "#REF!", "#DIV/0!", "#VALUE!"}


def _typed(cell):
    """As a spreadsheet takes what is typed."""
    return int(cell) if isinstance(cell, str) and cell.isdigit() else cell or None


def xlsx(rows, merged=()):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append([_typed(cell) for cell in row])
    for (top, left), (bottom, right) in merged:
        book.active.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    book.save(out := io.BytesIO())
    return out.getvalue()


def xls(rows, merged=()):
    book = xlwt.Workbook("utf-8")
    sheet = book.add_sheet("Sheet", cell_overwrite_ok=True)
    for at, row in enumerate(rows):
        for column, cell in enumerate(row):
            if cell in ERRORS:
                sheet.row(at).set_cell_error(column, "#N/A!" if cell == "#N/A" else cell)
            elif cell:
                sheet.write(at, column, _typed(cell))
    for (top, left), (bottom, right) in merged:
        sheet.merge(top, bottom, left, right)
    book.save(out := io.BytesIO())
    return out.getvalue()


def ods(rows, merged=(), repeated=1):
    spans = {first: (last[0] - first[0] + 1, last[1] - first[1] + 1) for first, last in merged}

    def cell(place, text):
        kind = f'"float" office:value="{text}"' if text.isdigit() else '"string"'
        span = ' table:number-rows-spanned="{}" table:number-columns-spanned="{}"'.format(*spans.get(place, (1, 1)))
        lines = "".join(f"<text:p>{escape(line)}</text:p>" for line in text.splitlines())
        return f"<table:table-cell office:value-type={kind}{span}>{lines}</table:table-cell>"

    body = "".join(
        f'<table:table-row table:number-rows-repeated="{repeated}">'
        + "".join(cell((at, column), text) for column, text in enumerate(row))
        + "</table:table-row>"
        for at, row in enumerate(rows)
    )
    names = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml",
            f'<office:document-content {names}><office:body><office:spreadsheet><table:table table:name="Sheet">{body}'
            "</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    return out.getvalue()


def pdf(text, font="Helvetica", lines_on_a_page=60, furniture=False, **options):
    """Each line is one string. `furniture` adds a letterhead and a footer to each page."""
    page = canvas.Canvas(out := io.BytesIO(), **options)
    lines = text.expandtabs().splitlines()
    for number, start in enumerate(range(0, len(lines), lines_on_a_page), 1):
        page.setFont(font, 8)
        if furniture:
            page.drawString(40, 820, "Example Drives Ltd, 230 Mill Road, Industrial Zone 2")
            page.drawString(40, 810, "Customer no.: 400230")
            page.drawString(480, 810, f"Page {number}")
            page.drawString(40, 30, "Registered office: Leeds   Phone: 0113 400 24   IBAN BE68 5390 0754 7034")
        for at, line in enumerate(lines[start : start + lines_on_a_page]):
            page.drawString(40, 780 - 11 * at, line)
        page.showPage()
    page.save()
    return out.getvalue()
