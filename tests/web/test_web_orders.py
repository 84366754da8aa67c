"""Order files and their verdicts, on the page."""

import io

from openpyxl import Workbook, load_workbook
from reportlab.pdfgen.canvas import Canvas

from tests.folders import shaft
from tests.web.browsing import downloaded, expect, press, visit


def statuses(page):
    return page.locator('#verdicts td[data-title="Status"] .badge')


def paste(page, text):
    page.locator("#order-text").fill(text)
    press(page, "Check")
    return page.locator("#verdicts")


def upload(page, name, content):
    page.locator("#order-file").set_input_files({"name": name, "mimeType": "", "buffer": content})
    return page.locator("#verdicts")


def test_pasted_and_dropped_orders_get_verdicts_and_an_annotated_table(page, tmp_path):
    verdicts = paste(visit(page, {}, view="orders"), "DRN90L4/BE2\nDRN71M4/BE11\nCMP63M/BK")
    expect(statuses(page)).to_have_text(["✓ valid", "✕ invalid", "✓ valid"])
    expect(verdicts).to_contain_text("BE11 is not built on frame 71 (SEW 25926675/EN, 4.2.4)")
    expect(page.get_by_text("Warning: A permanent-magnet brake is not fail-safe")).to_be_visible()
    press(page, "1 invalid")
    expect(statuses(page)).to_have_text(["✕ invalid"])

    make = "text => { const made = new DataTransfer(); made.items.add(new File([text], 'stock.csv')); return made; }"
    dropped = page.evaluate_handle(make, "Item;Type\n=1+1;DRN71M4/BE11\n")
    page.locator("#drop").dispatch_event("drop", {"dataTransfer": dropped})
    expect(page.locator("#verdicts .total")).to_contain_text("1 line")
    sheet = load_workbook(downloaded(page, "Download as Excel", tmp_path)).active
    cells = [(cell.value, cell.data_type) for cell in sheet[2][:3]]
    assert cells == [("=1+1", "s"), ("DRN71M4/BE11", "s"), ("invalid", "s")]


def test_successors_spare_brakes_and_what_is_not_judged_are_shown(page):
    verdicts = paste(visit(page, {}, view="orders"), "R37 DT71D4/BMG 0.37kW\nBY4 28Nm 24V\nDRN90L4/BE2 frobnicated")
    obsolete, spare, odd = (verdicts.locator("tbody tr").nth(k) for k in range(3))
    expect(obsolete).to_contain_text("Successors: R37 DRN71M4/BE")
    expect(obsolete).to_contain_text("0.37 kW")
    expect(spare).to_contain_text("This spare brake fits: CMPZ80S")
    expect(odd).to_contain_text("Not understood: frobnicated", ignore_case=True)
    expect(verdicts).to_contain_text("Not judged: 1 line that looked like a drive")
    expect(verdicts.locator("h2")).to_contain_text("No line that was judged is below")
    page.get_by_label("Strict").check()
    expect(verdicts.locator("h2")).to_have_text("Not accepted: a part of the order is not judged.")


def test_files_are_taken_and_a_copy_says_what_it_lacks_before_it_is_saved(page, tmp_path):
    canvas = Canvas(quote := io.BytesIO())
    canvas.drawString(40, 800, "10 R37 DRN71M4/BE11")
    canvas.save()
    verdicts = upload(visit(page, {}, view="orders"), "quote.pdf", quote.getvalue())
    expect(verdicts.locator("tbody tr")).to_contain_text("page 1, line 1✕ invalid")
    press(page, "Download as CSV")
    expect(page.locator("#not-kept")).to_contain_text("not its layout")
    assert "invalid" in downloaded(page, "Download anyway", tmp_path).read_text("utf-8")

    book = Workbook()
    for row in (["Type", "Total"], ["DRN90L4/BE2", "=2*3"]):
        book.active.append(row)
    book.active.column_dimensions["A"].width = 41
    book.save(own := io.BytesIO())
    upload(page, "own.xlsx", own.getvalue())
    expect(statuses(page)).to_have_text(["✓ valid"])
    sheet = load_workbook(downloaded(page, "Download as Excel", tmp_path)).active
    assert (sheet["B2"].value, sheet["C2"].value, sheet.column_dimensions["A"].width) == ("=2*3", "valid", 41)

    page.get_by_label("Encoding").select_option("utf-8")
    expect(upload(page, "old.csv", "Type;Ilość\nDRN90L4/BE2;1".encode("cp1250"))).to_contain_text("old.csv:1: is not")
    page.get_by_label("Encoding").select_option("cp1250")
    expect(verdicts).to_contain_text("Columns that are not used: Ilość")


def test_orders_can_be_checked_against_the_application(page):
    verdicts = paste(visit(page, shaft(), view="orders"), "K47 CMP71M/BP 7Nm DC24")
    expect(statuses(page)).to_have_text("✓ valid")
    expect(verdicts).to_contain_text("Only compatibility is checked")
    page.get_by_label("Check against the application").check()
    expect(statuses(page)).to_have_text("✕ invalid")
    expect(verdicts).to_contain_text("formula 1.1b")
