package dev.colophon.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.event.Dimension;
import dev.colophon.event.Param;
import dev.colophon.event.TrackingPlan;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OldGaInBrowserTest extends BrowserTestBase {
  private static final String OLD_STUB =
      "window.ga = window.ga || function () { (ga.q = ga.q || []).push(arguments) }; ga.l = +new Date;";

  private Page page(boolean debug) {
    return gtm()
        .track(Behavior.GA)
        .plan(
            TrackingPlan.builder()
                .dimension(Dimension.of("Plan", Param.text("plan")).fromSlot("dimension1"))
                .dimension(Dimension.metric("Level", Param.integer("level")).fromSlot("metric2"))
                .build())
        .runtime(
            RuntimeOptions.builder().debug(debug).gaCheckoutStep(2, "add_shipping_info").build())
        .build()
        .page();
  }

  private List<String> translate(String calls) {
    open(page(false), script(calls));
    return translated();
  }

  private List<String> translated() {
    return texts(
        "dataLayer.slice(dataLayer.findIndex(m => m['gtm.start']) + 1).filter(m => m.event)");
  }

  @Test
  void callsThatWereQueuedEarlierAreKeptAndThePagesOwnViewIsNotDoubled() {
    serve(
        "/",
        STRICT,
        () ->
            script(
                    OLD_STUB
                        + "window.kept = ga; ga('create', 'UA-1-1', 'auto'); ga('send', 'pageview'); ga('send', 'event', 'Menu', 'open')")
                + page(false).nonce(NONCE).render().head());
    visit("/");

    run("kept('send', 'pageview', '/virtual', {title: 'Step 2'})");

    assertThat(translated())
        .containsExactly(
            "{'event':'open','event_category':'Menu','event_action':'open'}",
            "{'event':'page_view','page_path':'/virtual','page_title':'Step 2'}");
  }

  @Test
  void aVirtualPageOnTheSamePathIsSent() {
    assertThat(translate("ga('send', 'pageview', '/?step=2')"))
        .containsExactly("{'event':'page_view','page_path':'/?step=2'}");
  }

  @Test
  void everyHitTypeIsTranslatedWithoutACreate() {
    assertThat(
            translate(
                """
        ga('send', 'event', 'Video', ' Café: Play! ', 'Intro', 3, {nonInteraction: true});
        ga('send', {hitType: 'event', eventCategory: 'Page', eventAction: '404'});
        ga('send', 'timing', 'JS', 'load', 35, 'CDN');
        ga('send', 'exception', {exDescription: 'Oops', exFatal: false});
        ga('send', 'social', 'Forum', 'like', '/post');
        ga('send', 'screenview', {screenName: 'Home'});"""))
        .containsExactly(
            "{'event':'cafe_play','event_category':'Video','event_label':'Intro','value':3,'event_action':' Café: Play! ','non_interaction':true}",
            "{'event':'ua_404','event_category':'Page','event_action':'404'}",
            "{'event':'timing_complete','event_category':'JS','name':'load','value':35,'event_label':'CDN'}",
            "{'event':'exception','description':'Oops','fatal':false}",
            "{'event':'share','method':'Forum','content_type':'like','item_id':'/post'}",
            "{'event':'screen_view','screen_name':'Home'}");
  }

  @Test
  void setLastsOnOneTrackerAndSendForOneHit() {
    assertThat(
            translate(
                """
        ga('create', 'UA-1-1', 'auto', {userId: 'u1'}); ga('create', 'UA-2-1', 'auto', 'shop');
        ga('set', 'dimension1', 'pro');
        ga('send', 'pageview');
        ga('send', 'event', 'A', 'one', {metric2: '4'});
        ga('shop.send', 'event', 'A', 'two');
        ga('shop.remove'); ga('shop.send', 'event', 'A', 'lost');
        ga(tracker => tracker.send('event', tracker.get('dimension1'), 'trackers ' + ga.getAll().length));"""))
        .containsExactly(
            "{'event':'page_dimensions','user_id':'u1','plan':'pro'}",
            "{'event':'one','event_category':'A','event_action':'one','user_id':'u1','plan':'pro','level':4}",
            "{'event':'two','event_category':'A','event_action':'two'}",
            "{'event':'trackers_1','event_category':'pro','event_action':'trackers 1','user_id':'u1','plan':'pro'}");
  }

  @Test
  void aPluginMayBeProvidedAfterItIsRequired() {
    assertThat(
            translate(
                """
        ga('require', 'greeter', {word: 'hello'}); ga('greeter:greet', 'you');
        ga('provide', 'greeter', function (tracker, options) { this.greet = who => tracker.send('event', who, options.word) });"""))
        .containsExactly("{'event':'hello','event_category':'you','event_action':'hello'}");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void hitCallbackRunsAlsoOnAPageWithoutTags(boolean preview) {
    open(
        page(false).preview(preview),
        script("ga('send', 'event', 'Link', 'out', {hitCallback: () => window.called = true})"));

    eventually(() -> assertThat(json("window.called").asBoolean()).isTrue());
  }

  @Test
  void theClassicPluginGivesOnePurchase() {
    assertThat(
            translate(
                """
        ga('require', 'ecommerce');
        ga('ecommerce:addTransaction', {id: 'gone'}); ga('ecommerce:clear');
        ga('ecommerce:addTransaction', {id: 1042, revenue: '11.99', tax: '1.29', currency: 'EUR'});
        ga('ecommerce:addItem', {id: '1042', sku: 'PAN', name: 'Pan', category: 'Home/Kitchen', price: '11.99', quantity: '1'});
        ga('ecommerce:send'); ga('ecommerce:send');"""))
        .containsExactly(
            """
        {'event':'purchase','ecommerce':{'transaction_id':'1042','value':11.99,'tax':1.29,'currency':'EUR','items':[{'item_id':'PAN',\
        'item_name':'Pan','price':11.99,'quantity':1,'item_category':'Home','item_category2':'Kitchen'}]},'event_id':'order-1042'}""");
  }

  @Test
  void theEnhancedPluginRidesOnTheNextHit() {
    translate(
        """
        const send = () => ga('send', 'pageview', '/step');
        const act = (action, fields) => { ga('ec:addProduct', {id: 'PAN', price: '0.1', quantity: 3}); ga('ec:setAction', action, fields); send() };
        ga('require', 'ec'); ga('set', 'currencyCode', 'EUR');
        ga('ec:addImpression', {id: 'A', list: 'Search', position: 1}); ga('ec:addImpression', {id: 'B', list: 'Related'});
        ga('ec:addPromo', {id: 'SALE', position: 'top'}); send(); send();
        ga('ec:addPromo', {id: 'SALE'}); ga('ec:setAction', 'promo_click'); send();
        ['click', 'detail', 'add', 'remove'].forEach(action => act(action));
        act('checkout', {step: 1}); act('checkout', {step: 2}); act('purchase', {id: 'T1', revenue: '9'}); act('refund', {id: 'T1'});""");

    assertThat(texts("dataLayer.filter(m => m.ecommerce).map(m => m.event)"))
        .containsExactly(
            "view_item_list",
            "view_item_list",
            "view_promotion",
            "select_promotion",
            "select_item",
            "view_item",
            "add_to_cart",
            "remove_from_cart",
            "begin_checkout",
            "add_shipping_info",
            "purchase",
            "refund");
    assertThat(pushed("add_to_cart", "m.ecommerce"))
        .containsExactly(
            "{'value':0.3,'currency':'EUR','items':[{'item_id':'PAN','price':0.1,'quantity':3}]}");
    assertThat(pushed("view_item_list", "m.ecommerce.items"))
        .startsWith("[{'item_id':'A','item_list_name':'Search','index':1}]");
    assertThat(pushed("purchase", "m.ecommerce.value")).containsExactly("9");
  }

  @Test
  void whatHasNoCounterpartWarnsOnceInDebugModeOnly() {
    String calls =
        "ga('require', 'linkid'); ga('set', {anonymizeIp: true, dimension9: 'x'}); ga('send', 'event', 'A', 'a'); ga('send', 'event', 'A', 'b')";
    assertThat(translate(calls)).hasSize(2);
    assertThat(json("faults")).isEmpty();

    open(page(true), script(calls));

    assertThat(texts("faults.splice(0).map(fault => fault.split(' ').slice(2, -5).join(' '))"))
        .containsExactlyInAnyOrder("plugin linkid", "field anonymizeIp", "dimension9");
  }
}
