# Rails with a scaffold's controller over SQLite. Rails has no paging of its own, so `index` adds the usual kind.
require 'json'
require 'rails'
require 'active_record'
require 'action_controller/railtie'

class Shop < Rails::Application
  config.root = ENV.fetch('FOLDER')
  config.load_defaults 6.1
  config.secret_key_base = 'for tests only'
  config.eager_load = false
  config.logger = Logger.new(nil)
  config.action_dispatch.rescue_responses.merge!(
    'ActiveRecord::RecordNotFound' => :not_found,
    'ActiveRecord::StaleObjectError' => :conflict
  )
end
Shop.initialize!
Shop.routes.draw do
  scope('/api') { resources :teas }
  get '/head', to: 'teas#tags'
end

ActiveRecord::Base.establish_connection(adapter: 'sqlite3', database: "#{ENV.fetch('FOLDER')}/shop.db")
ActiveRecord::Base.connection.create_table(:teas) do |table|
  table.string :name
  table.string :origin
  table.integer :price
  table.date :added
  table.integer :lock_version, default: 0, null: false
end

class Tea < ActiveRecord::Base
  validates :name, presence: true, uniqueness: true
  validates :price, numericality: { greater_than_or_equal_to: 0 }
end
Tea.create!(JSON.parse(ENV.fetch('RECORDS')))

class TeasController < ActionController::Base
  PAGE_SIZE = 10

  protect_from_forgery with: :exception
  wrap_parameters format: [:json]

  def tags
    render inline: '<%= csrf_meta_tags %>'
  end

  def index
    teas = matching.order(order).order(:id)
    response.set_header('X-Total-Count', teas.count.to_s)
    teas = teas.limit(PAGE_SIZE).offset((params[:page].to_i - 1) * PAGE_SIZE) if params[:page]
    respond(teas)
  end

  def show
    respond(Tea.find(params[:id]))
  end

  def create
    tea = Tea.new(tea_params)
    tea.save ? respond(tea, :created) : respond(tea.errors, :unprocessable_entity)
  end

  def update
    tea = Tea.find(params[:id])
    tea.update(tea_params) ? respond(tea) : respond(tea.errors, :unprocessable_entity)
  end

  def destroy
    Tea.find(params[:id]).destroy
    head :no_content
  end

  private

  def respond(body, status = :ok)
    respond_to do |format|
      format.html { render html: '<!DOCTYPE html><h1>Teas</h1>'.html_safe }
      format.json { render json: body, status: status }
    end
  end

  def matching
    teas = params[:q].to_s.split.reduce(Tea.all) do |found, word|
      found.where("instr(lower(name || ' ' || origin), ?)", word.downcase)
    end
    teas = teas.where(origin: params[:origin]) if params[:origin]
    teas = teas.where('price >= ?', params[:from].to_f) if params[:from]
    params[:to] ? teas.where('price <= ?', params[:to].to_f) : teas
  end

  def order
    params[:sort].to_s.split(',').to_h { |key| [key.delete_prefix('-'), key.start_with?('-') ? :desc : :asc] }
  end

  def tea_params
    params.require(:tea).permit(:name, :origin, :price, :added, :lock_version)
  end
end

run Shop
